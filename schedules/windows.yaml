# Eastern times. A window includes its opening instant and excludes its close.
format: 1
windows:
  RTP5: { opens: "06:00", closes: "16:00" }
  POR5: { opens: "00:00", closes: "15:00" }
  AMO5: { opens: "09:00", closes: "22:00" }
  MMU5: { opens: "06:00", closes: "18:00" }

# Inside the RTP5 window, the end of tenders and covers for each class of offer.
cutoffs: { atop1: "15:00", atop2: "11:00" }
