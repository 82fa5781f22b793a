# The records that stand before and after the details of an output file.
format: 1
guide: the header and trailer sections of DTC's output guides, and guide 5.23 (2014) for ndm and ftp

layouts:
  - name: cf2
    about: The first and the last record of a CCF-II file
    length: 80
    fields:
      - { at: 1, length: 3, name: identifier, type: text, about: Which of the two this is, codes: { HDR: Header, TLR: Trailer } }
      - { at: 4, length: 4, name: signon, type: text, about: "The signon that collects the file, in its short form" }
      - { at: 8, length: 6, name: requested, type: text, about: "The name that was asked for: the function's, or SPECx for a reload" }
      - { at: 14, length: 6, name: created, type: text, about: The function whose records follow }
      - { at: 20, length: 8, name: creationDate, type: date, format: mm/dd/yy, about: The date of the data }
      - { at: 28, length: 8, name: loadDate, type: date, format: mm/dd/yy, about: The day on which the file opened }
      - { at: 36, length: 8, name: loadTime, type: time, format: "hh:mm:ss", about: The time at which it opened }
      - { at: 44, length: 4, name: recordLength, type: number, about: Length of a detail record before any padding }
      - { at: 48, length: 8, name: recordCount, type: number, about: Number of detail records }
      - { at: 56, length: 4, name: eightyByteCount, type: number, about: How many 80-byte records one detail would fill }
      - { at: 60, length: 15, type: filler }
      - { at: 75, length: 6, name: sequence, type: digits, about: Shows that the file is whole, codes: { "000000": Header, "999999": Trailer } }

  - name: ccf
    about: The first record of a CCF file, which has no trailer
    length: 46
    fields:
      - { at: 1, length: 6, name: requested, type: text, about: "The name that was asked for: the function's, or SPECx for a reload" }
      - { at: 7, length: 6, name: created, type: text, about: The function whose records follow }
      - { at: 13, length: 8, name: creationDate, type: date, format: mm/dd/yy, about: The date of the data }
      - { at: 21, length: 8, name: loadDate, type: date, format: mm/dd/yy, about: The day on which the file opened }
      - { at: 29, length: 8, name: loadTime, type: time, format: "hh:mm:ss", about: The time at which it opened }
      - { at: 37, length: 2, name: recordLength, type: binary, about: Length of a detail record before any padding }
      - { at: 39, length: 4, name: blockCount, type: binary, about: Number of blocks of up to 1500 bytes that the details fill }
      - { at: 43, length: 4, name: recordCount, type: binary, about: Number of detail records }

  - name: ndm
    about: The first and the last record of a file sent by NDM
    length: 80
    fields:
      - { at: 1, length: 3, name: identifier, type: text, about: Which of the two this is, codes: { HDR: Header, TRL: Trailer } }
      - { at: 4, length: 4, name: signon, type: text, about: "The signon that collects the file, in its short form" }
      - { at: 8, length: 6, name: requested, type: text, about: "The name that was asked for: the function's, or SPECx for a reload" }
      - { at: 14, length: 6, name: created, type: text, about: The function whose records follow }
      - { at: 20, length: 8, name: creationDate, type: date, format: mm/dd/yy, about: The date of the data }
      - { at: 28, length: 8, name: loadDate, type: date, format: mm/dd/yy, about: The day on which the file opened }
      - { at: 36, length: 8, name: loadTime, type: time, format: "hh:mm:ss", about: The time at which it opened }
      - { at: 44, length: 4, name: recordLength, type: number, about: Length of a detail record before any padding }
      - { at: 48, length: 8, name: recordCount, type: number, about: Number of detail records }
      - { at: 56, length: 4, name: eightyByteCount, type: number, about: Always 1 }
      - { at: 60, length: 21, type: filler }

  - name: ftp
    about: The first and the last record of a file sent by FTP
    length: 80
    fields:
      - { at: 1, length: 3, name: identifier, type: text, about: Which of the two this is, codes: { HDR: Header, TRL: Trailer } }
      - { at: 4, length: 8, name: signon, type: text, about: "The signon that collects the file, in its full form" }
      - { at: 12, length: 6, name: requested, type: text, about: "The name that was asked for: the function's, or SPECx for a reload" }
      - { at: 18, length: 6, name: created, type: text, about: The function whose records follow }
      - { at: 24, length: 8, name: creationDate, type: date, format: mm/dd/yy, about: The date of the data }
      - { at: 32, length: 8, name: loadDate, type: date, format: mm/dd/yy, about: The day on which the file opened }
      - { at: 40, length: 8, name: loadTime, type: time, format: "hh:mm:ss", about: The time at which it opened }
      - { at: 48, length: 4, name: recordLength, type: number, about: Length of a detail record before any padding }
      - { at: 52, length: 8, name: recordCount, type: number, about: Number of detail records }
      - { at: 60, length: 4, name: eightyByteCount, type: number, about: Always 1 }
      - { at: 64, length: 17, type: filler }

fidelity:
  - The 80-byte count of the cf2 envelope is the record length divided by 80, rounded up.
  - In the ccf header, no code page applies to the size and the counts. We write them as big-endian binary even when a guide calls them numeric. A block holds as many whole records as fit in 1500 bytes.
  - All the records in a file are equally long, so blanks fill out the header or the details, whichever is shorter. The length that the header states is the function's, without that padding.
  - The creation date is the date of the data, which is the next business day for MMIECM and MMIECU and the one before for OFASBL. The load date and time are the instant at which the file opened, or at which a reload was asked for.
  - Positions 60 to 74 of the cf2 envelope are blank, except in DIREDA, whose guide alone says what they hold (zeros). The trailer is TLR, which the DRIMAS guide misprints once as TRL.
  - A signed field carries its sign on its last digit, as IBM's zoned decimals do.
  - We take the "next day" of a guide to be the next business day, so a file from Friday can be collected on Monday. Once a new cycle opens, the one before it is no longer served.
  - IDMSTR skips Christmas and New Year's Day on the days on which they are kept, so on the Monday when they fall on a Sunday.
  - Outside its window a file is left out of listings, and a request for it is told when it next opens. An empty file still has its envelope, which counts zero records.
  - A group signon's file holds the rows of each participant that it represents, in the order of their IDs.
  - A reload expires when the following business day ends.
  - The ndm and ftp envelopes are not in the function guides. They follow DTC's guide 5.23 (2014).
  - On the CCF tape image the header has a block to itself, and each later block is one variable record that holds as many unpadded details as fit in 1500 bytes. The CCF-II image is the cf2 file with fixed framing. Both are EBCDIC unless another encoding is asked for.
