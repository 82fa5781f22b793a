# The blocks of the MDH conversation. Positions start after the two length bytes.
format: 1
guide: DTC guides 11.9, section 5, and 20.10

layouts:
  - name: logon
    about: Block 01, from the participant
    length: 68
    when: { type: "01" }
    fields:
      # Every block starts with these 60 bytes.
      - &type { at: 1, length: 2, name: type, type: text, about: The block's type }
      - &time { at: 3, length: 6, name: time, type: text, about: "When the host received the block, as hhmmss" }
      - &signon { at: 9, length: 8, name: signon, type: text, about: The signon's ID }
      - &user { at: 17, length: 2, name: userNumber, type: text, about: Issued at logon and repeated in every block }
      - &terminal { at: 19, length: 4, name: terminal, type: text, about: Set by the host }
      - &filler { at: 23, length: 38, type: filler }
      - { at: 61, length: 8, name: password, type: text, about: The signon's password }

  - name: logonResponse
    about: Block 02, which answers 01
    length: 142
    when: { type: "02" }
    fields:
      - *type
      - *time
      - *signon
      - *user
      - *terminal
      - *filler
      - &response { at: 61, length: 1, name: response, type: text, codes: { A: Accepted, R: Rejected } }
      - at: 62
        length: 1
        name: reason
        type: text
        codes:
          " ": Accepted
          B: Wrong block type
          C: Bad connection ID
          D: Already logged on
          H: PTS is halted
          P: PTS is down
          Q: Recovery is down
          S: Unknown signon
          X: Wrong password
      - &text { at: 63, length: 80, name: text, type: text, about: The verdict in words }

  - name: functionRequest
    about: Block 03, from the participant
    length: 65
    when: { type: "03" }
    fields:
      - *type
      - *time
      - *signon
      - *user
      - *terminal
      - *filler
      - &function { at: 61, length: 4, name: function, type: text, about: "The function, such as RTP1 or MDLS" }
      - { at: 65, length: 1, type: filler }

  - name: functionResponse
    about: Block 04, which answers 03
    length: 146
    when: { type: "04" }
    fields:
      - *type
      - *time
      - *signon
      - *user
      - *terminal
      - *filler
      - *function
      - &functionResponse { at: 65, length: 1, name: response, type: text, codes: { A: Accepted, R: Rejected } }
      - &functionReason
        at: 66
        length: 1
        name: reason
        type: text
        codes:
          " ": Accepted
          A: Not signed on
          B: Past cutoff
          C: No such function
          D: Not eligible
          E: The function is quiescing
          F: Input for another function
          G: Not an MDH function
          H: Previous function not ended
          P: PTS is down
          Q: Recovery is down
      - { at: 67, length: 80, name: text, type: text, about: The verdict in words }

  - name: input
    about: Block 05, from the participant. The records follow, each led by its length in 4 digits, those 4 included
    length: 68
    when: { type: "05" }
    fields:
      - *type
      - *time
      - *signon
      - *user
      - *terminal
      - *filler
      - *function
      - { at: 65, length: 4, name: count, type: number, about: "Records in the block, or zero in front of END" }

  - name: inputResponse
    about: Block 06, which answers 05. A 40-byte error area follows for each record
    length: 70
    when: { type: "06" }
    fields:
      - *type
      - *time
      - *signon
      - *user
      - *terminal
      - *filler
      - *function
      - *functionResponse
      - *functionReason
      - { at: 67, length: 4, name: count, type: number, about: Error areas in the block }

  - name: dataRequest
    about: Block 07, from the participant
    length: 86
    when: { type: "07" }
    fields:
      - *type
      - *time
      - *signon
      - *user
      - *terminal
      - *filler
      - *function
      - at: 65
        length: 2
        name: requestType
        type: text
        codes: { AD: The named day and all since, OD: The present day, OP: One earlier day }
      - { at: 67, length: 8, name: controlNumber, type: text, about: "The day as yyyyddd1; blank or zero is today" }
      - { at: 75, length: 6, name: start, type: text, about: "First message wanted; zero is the first undelivered" }
      - { at: 81, length: 6, name: maximum, type: text, about: "Most messages wanted; blank or zero is all" }

  - name: dataResponse
    about: Block 08, which answers 07. The messages follow, or END or NONE, each led by its length in 4 digits, those 4 included
    length: 70
    when: { type: "08" }
    fields:
      - *type
      - *time
      - *signon
      - *user
      - *terminal
      - { at: 23, length: 30, type: filler }
      - { at: 53, length: 8, name: controlNumber, type: text, about: "The mailbox's day, as yyyyddd1" }
      - *response
      - at: 62
        length: 1
        name: reason
        type: text
        codes:
          " ": Accepted
          A: Not signed on
          B: Past cutoff
          C: MDLS was not requested
          D: Invalid range
          E: Wrong function
          F: Invalid request type
          G: Wrong file control number
          M: Message delivery is down
          N: The file control number does not suit the request type
          P: PTS is down
      - { at: 63, length: 4, name: count, type: number, about: "Messages in the block, or zero with END and NONE" }
      - { at: 67, length: 4, name: dataLength, type: number, about: Bytes from this field to the block's end }

  - name: logoff
    about: Block 90, from the participant
    length: 60
    when: { type: "90" }
    fields: [*type, *time, *signon, *user, *terminal, *filler]

  - name: logoffResponse
    about: Block 91, which answers 90. The host then closes the connection
    length: 142
    when: { type: "91" }
    fields:
      - *type
      - *time
      - *signon
      - *user
      - *terminal
      - *filler
      - *response
      - at: 62
        length: 1
        name: reason
        type: text
        codes: { " ": Accepted, A: Not logged on, B: Wrong signon, P: PTS is down }
      - *text

  - name: systemError
    about: Block 99, which can replace any answer. The host then closes the connection
    length: 145
    when: { type: "99" }
    fields:
      - *type
      - *time
      - *signon
      - *user
      - *terminal
      - *filler
      - { at: 61, length: 4, name: function, type: text, about: "The function under way, if any" }
      - { at: 65, length: 1, type: filler }
      - { at: 66, length: 80, name: text, type: text, about: The cause }

  - name: messagePrefix
    about: What stands in front of an output record in a mailbox
    length: 20
    fields:
      - { at: 1, length: 1, type: filler }
      - at: 2
        length: 1
        name: flag
        type: text
        codes: { O: Not delivered before, R: Delivered before, Y: From a prior day }
      - { at: 3, length: 1, type: filler }
      - { at: 4, length: 8, name: signon, type: text, about: The mailbox's owner }
      - { at: 12, length: 2, name: suffix, type: text, default: "01" }
      - { at: 14, length: 1, name: separator, type: text, default: "-" }
      - { at: 15, length: 6, name: sequence, type: number, about: The message's number in its day's mailbox }

fidelity:
  - TCP stands in for DTC's LU6.2. To mark where blocks end, each is led by a big-endian length of two bytes, which counts those two.
  - The first block's type shows ASCII or EBCDIC. EBCDIC is code page 037 unless the signon's profile says 1047.
  - DTC's guide 20.10 is the source for the sequence of a conversation, the prefix of a message, and blocks 01 to 04, 90, 91 and 99. The bodies of 05 and 06 are our own, with their limit of 10 records, or 4 for MMU1. So are all texts, the terminal ID SIM1, and user numbers that count up from 01 for each signon.
  - The host sends a 99 with the cause when it cannot take a block. Its length may be outside 62 to 8192, its form wrong or, after logon, its type unknown, or its records may be too many or of the wrong length.
  - Before logon, blocks 03, 05, 07 and 90 get their own answer with reason A, and any other type but 01 gets an 02 with reason B. A 91 closes the connection even when it is a rejection.
  - A window that has not opened, or a day on which DTC is closed, is reason B as a cutoff is. An END after the cutoff gets reason B and still ends the function. MDLS is always open.
  - An 05 with no function under way is reason F. A rejected 06 has a count of zero.
  - MMU1 puts off most edits until the EOT, and reports them through the mailbox. An 06 shows just the errors in a record's header or in the order of the records. A transaction that is open when its function or connection ends is dropped with no message.
  - Recovery repeats the last accepted 06 of the function that was broken off, as guide 20.10 shows. We send it once, with its original time. If that function had none yet, the logon gets an 02. Either way no function is then under way.
  - Recovery passes over an 06 that only answered part of an MMU1 transaction that was then dropped. If the block also ended an earlier transaction, its 06 is repeated with AZZZ9AAE for the dropped records.
  - An 08 that rejects a request is laid out like a NONE block, and ends MDLS. It has the file control number that was asked for, or today's with reason G. The guide shows neither a user number nor a response in END and NONE blocks. We fill in both, at 17 and 61.
  - The guide names the request types without defining them. We read OD as the present day, OP as one earlier day, and AD as the named day and all since. A day that does not suit the type is reason N. The start applies to the named day, and there is no maximum if that field is zero or blank.
  - The END or NONE of an AD has today's file control number. If the maximum ends the request on an earlier day, END has that day's, so that a poller misses nothing.
  - A mailbox is kept for five business days after its own. A day in that time with no messages is NONE, and any other file control number is reason G.
  - An output record's flag is Y on any later day. On its own day it is O until a request with start zero has delivered it, and R afterwards.
  - RAPPFR records are queued when their file opens, for each signon that may use RAPPFR, and can be read for as long as the mailbox is kept. They are those that the signon could collect when that mailbox is first read. Faults of output files do not touch them.
