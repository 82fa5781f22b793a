# A yearly date moves from a Sunday to the day after, but never from a Saturday.
# The exchange keeps a Saturday holiday on the Friday, unless that is 31 December. DTC stays open.
format: 1
holidays:
  - { name: New Year's Day, class: all-closed, on: January 1 }
  - { name: Martin Luther King Day, class: all-closed, on: third Monday of January }
  - { name: Presidents' Day, class: all-closed, on: third Monday of February }
  - { name: Good Friday, class: exchange-closed, on: Easter-2 }
  - { name: Memorial Day, class: all-closed, on: last Monday of May }
  - { name: Friday before Juneteenth, class: exchange-closed, on: June 18 if Friday, since: 2022 }
  - { name: Juneteenth, class: all-closed, on: June 19, since: 2022 }
  - { name: Friday before Independence Day, class: exchange-closed, on: July 3 if Friday }
  - { name: Independence Day, class: all-closed, on: July 4 }
  - { name: Labor Day, class: all-closed, on: first Monday of September }
  - { name: Columbus Day, class: banks-closed, on: second Monday of October }
  - { name: Veterans Day, class: banks-closed, on: November 11 }
  - { name: Thanksgiving, class: all-closed, on: fourth Thursday of November }
  - { name: Friday before Christmas, class: exchange-closed, on: December 24 if Friday }
  - { name: Christmas, class: all-closed, on: December 25 }
