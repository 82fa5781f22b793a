format: 1
guide: DTC guide 16.12

functions:
  - name: IVRDAY
    direction: output
    title: "IVORS transactions, first file"
    about: >-
      The Investors Voluntary Redemption and Sales transactions entered so far today, for their transfer agents and
      sponsors.
    audience: agent
    envelopes: [ccf]
  - name: IVRDA2
    direction: output
    title: "IVORS transactions, second file"
    about: >-
      The transactions of IVRDAY, and those entered since.
    audience: agent
    envelopes: [ccf]
  - name: IVRDA3
    direction: output
    title: "IVORS transactions, third file"
    about: >-
      The transactions of IVRDA2, and those entered since.
    audience: agent
    envelopes: [ccf]
  - name: IVREOD
    direction: output
    title: "IVORS transactions, end of day"
    about: >-
      All of the day's Investors Voluntary Redemption and Sales transactions.
    audience: agent
    envelopes: [ccf]

layouts:
  - name: transaction
    about: One redemption or sale of units
    length: 500
    header: true
    fields:
      - { at: 27, length: 15, name: transactionId, type: text, about: "The trade date as ccyymmdd, then a sequence number" }
      - { at: 42, length: 12, name: cusip, type: cusip, country: US, fill: zeros, about: The security that is redeemed or sold }
      - { at: 54, length: 40, name: description, type: text, about: The security's name }
      - { at: 94, length: 6, name: statusCode, type: digits, about: Where the transaction stands }
      - { at: 100, length: 34, name: statusDescription, type: text, about: The status in words }
      - { at: 134, length: 14, name: quantity, type: number, decimals: 5, about: The units' face value }
      - { at: 148, length: 8, name: tradeDate, type: date, format: ccyymmdd, about: The day on which it was entered }
      - { at: 156, length: 8, name: settlementDate, type: date, format: ccyymmdd, about: The day on which it settles }
      - at: 164
        length: 1
        name: settlementDateChanged
        type: text
        default: N
        about: Whether the settlement date was edited
        codes: { "Y": Changed, "N": Unchanged }
      - { at: 165, length: 8, name: participant, type: digits, about: The participant that gives up the units }
      - { at: 173, length: 20, name: participantName, type: text, about: That participant's name }
      - { at: 193, length: 8, name: sponsor, type: digits, about: The trust's sponsor }
      - { at: 201, length: 20, name: sponsorName, type: text, about: The sponsor's name }
      - { at: 221, length: 8, name: transferAgent, type: digits, about: The transfer agent's number }
      - { at: 229, length: 8, name: agentParticipant, type: digits, about: The transfer agent's participant number }
      - { at: 237, length: 20, name: agentParticipantName, type: text, about: The transfer agent's name as a participant }
      - at: 257
        length: 2
        name: transactionType
        type: text
        about: What is asked for
        codes: { RC: Redemption in cash, RI: Redemption in kind, SC: Sale to the sponsor }
      - at: 259
        length: 1
        name: transactionTypeChanged
        type: text
        default: N
        about: Whether the transaction type was edited
        codes: { "Y": Changed, "N": Unchanged }
      - { at: 260, length: 1, name: decision, type: text, about: Whether the units are bought back or redeemed }
      - at: 261
        length: 1
        name: decisionChanged
        type: text
        default: N
        about: Whether the decision was edited
        codes: { "Y": Changed, "N": Unchanged }
      - { at: 262, length: 15, name: bidPrice, type: number, decimals: 6, about: Dollars bid for each unit }
      - at: 277
        length: 1
        name: bidPriceChanged
        type: text
        default: N
        about: Whether the bid price was edited
        codes: { "Y": Changed, "N": Unchanged }
      - { at: 278, length: 15, name: accruedInterest, type: number, decimals: 6, about: Dollars of interest on each unit }
      - at: 293
        length: 1
        name: accruedInterestChanged
        type: text
        default: N
        about: Whether the accrued interest was edited
        codes: { "Y": Changed, "N": Unchanged }
      - { at: 294, length: 13, name: settlementAmount, type: number, decimals: 2, about: Dollars to settle }
      - at: 307
        length: 1
        name: bypassSettlement
        type: text
        default: N
        about: Whether money settlement is skipped
        codes: { "Y": Skipped, "N": Not skipped }
      - { at: 308, length: 8, name: lastMaintenanceDate, type: date, format: ccyymmdd, about: The day of the last change }
      - { at: 316, length: 78, name: comments, type: text, about: Free text }
      - { at: 394, length: 10, type: filler }
      - at: 404
        length: 1
        name: recipientRole
        type: text
        about: The role in which the addressee gets the record
        codes: { T: Transfer agent, S: Sponsor }
      - { at: 405, length: 96, type: filler }

fidelity:
  - "Misprints: the CUSIP at 42 is listed as Numeric but holds letters. The picture of the 15-byte Transaction Identifier shows 14 characters, so the sequence number is taken to have 7 digits. Two fields are named Transaction Type, and the one at 404 is `recipientRole` here."
  - "The guide lists no status codes and no values for the Buy Back/Redeem Decision. Ours are 000100 until a transaction has a settlement date and 000300 from then on, and B for a sale or R for a redemption."
  - The settlement amount is the quantity times the bid price plus accrued interest. It is zero for a redemption in kind, which bypasses settlement. A transaction does not change between a day's files.
  - The guide describes position 260 with the words of the change flag at 261. It is read as the decision itself. That Y at 307 means skipped is our reading.
  - The guide has an agent or a sponsor set the change indicators in records that it sends back. We take no such records, and write Y where the transaction's row says so.
  - Each file can be collected until its next cycle replaces it.
  - On settlement, a sale is a delivery to the sponsor (026) and a redemption is a debit alone (220).
