# Eastern times. A window is open at its first time and already closed at its second. docs/output.md explains every key.
# "tomorrow" is the next calendar day and "next" the next business day.
format: 1
windows:
  RTP5: { opens: "06:00", closes: "16:00" }
  POR5: { opens: "00:00", closes: "15:00" }
  AMO5: { opens: "09:00", closes: "22:00" }
  MMU5: { opens: "06:00", closes: "18:00" }

  AIMBIN: { cut: "22:00", opens: next 06:00, closes: next 22:00 }
  CMOAD1: { opens: "10:00", closes: tomorrow 06:00 }
  CMOADJ: { opens: "15:00", closes: next 10:00 }
  DIREDA: { opens: "05:00", closes: "17:00" }
  DRIMAS: { cut: "23:00", opens: tomorrow 06:00, closes: next 16:00 }
  DTFLGD: { opens: "07:00", closes: "16:30" }
  DTFRDI: { opens: "23:00", closes: next 16:00 }
  ELPA: { opens: "18:30", closes: next 14:00 }
  ICMERR: { opens: "16:00", closes: next 14:30 }
  ICMFLD: { opens: "16:00", closes: next 14:30 }
  IDMSTR: { opens: "19:00", closes: replaced, days: every, except: [Saturday, Christmas, New Year's Day] }
  IPOCLD: { opens: "04:00", closes: "17:00" }
  IVRDAY: { opens: "12:30", closes: replaced, also: [Martin Luther King Day], hidden: [all-closed] }
  IVRDA2: { opens: "14:30", closes: replaced, also: [Martin Luther King Day], hidden: [all-closed] }
  IVRDA3: { opens: "16:40", closes: replaced, also: [Martin Luther King Day], hidden: [all-closed] }
  IVREOD: { opens: "18:45", closes: replaced, also: [Martin Luther King Day], hidden: [all-closed] }
  MMIECM: { opens: "23:00", closes: next 16:30, dated: next }
  MMIECU: { opens: "23:00", closes: next 16:30, dated: next }
  OFASBL: { opens: "02:00", closes: "16:00", dated: previous }
  RAMPOS: { opens: "00:30", closes: next 08:30 }
  RAPPFR: { opens: "06:00", closes: "18:00", except: [banks-closed] }
  RDCERT: { opens: "23:30", closes: next 19:30 }
  STDEPI: { opens: "06:00", closes: "16:30" }
  STSWTO: { opens: "18:00", closes: next 14:00 }
  TAREST: { opens: "21:30", closes: next 15:00 }

# Inside the RTP5 window, the end of tenders and covers for each class of offer.
cutoffs: { atop1: "15:00", atop2: "11:00" }
