# This layout is ccfsim's own. DTC's is in its guide 17.06, which we do not have.
format: 1

functions:
  - name: AIMBIN
    direction: output
    title: Custody certificate inquiry reply (ccfsim's own layout)
    about: The answers to the AMO5 inquiries of the business day before. The layout is ccfsim's own and not DTC's, so do not build a production reader from it.
    audience: participant

layouts:
  - name: detail
    about: One certificate that an inquiry found, or the one record of an inquiry that found none (ccfsim's own layout)
    length: 160
    header: true
    fields:
      - { at: 27, length: 8, name: participant, type: text, about: The participant that asked }
      - { at: 35, length: 9, name: cusip, type: cusip, about: The security that it asked about }
      - { at: 44, length: 8, name: asOfDate, type: date, format: ccyymmdd, about: The day whose close it asked about }
      - { at: 52, length: 8, name: inquiryDate, type: date, format: ccyymmdd, about: The day on which it asked }
      - at: 60
        length: 1
        name: result
        type: text
        about: Whether anything was in custody
        codes: { F: The certificate that follows was found, N: "Nothing was found, and the fields that follow are empty" }
      - { at: 61, length: 12, name: certificateNumber, type: text, about: The number on the certificate }
      - { at: 73, length: 13, name: quantity, type: number, about: Its shares or face amount }
      - { at: 86, length: 60, name: registration, type: text, about: The name in which it is registered }
      - { at: 146, length: 8, name: depositDate, type: date, format: ccyymmdd, about: The day it came into custody }
      - { at: 154, length: 7, type: filler }

fidelity:
  - The whole layout after the standard header is ours. Only the name AIMBIN is DTC's, from its list of guides (17.06).
  - The file is cut at 22:00, and is open from 06:00 to 22:00 on the next business day.
  - A certificate was in custody at the close of a day if its `from` is on or before that day and its `to`, if any, is after it.
  - An inquiry that finds nothing gets one record with result N. The header repeats the inquiry's user reference, with a question mark for each character that is not printable ASCII.
