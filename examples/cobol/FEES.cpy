000100* A made-up file of custody fees.                                 FEES0001
000200 01  FEE-RECORD.                                                  FEES0002
000300     05  FEE-PARTICIPANT         PIC 9(4).                        FEES0003
000400     05  FEE-CUSIP               PIC X(9).                        FEES0004
000500     05  FEE-AMOUNT              PIC S9(5)V99 COMP-3.             FEES0005
000600     05  FEE-DAYS-LATE           PIC S9(4) COMP.                  FEES0006
