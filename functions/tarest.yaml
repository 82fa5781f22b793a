format: 1
guide: DTC guide 6.12

functions:
  - name: TAREST
    direction: output
    title: Transfer agents' contacts for restricted issues
    about: >-
      A directory of transfer agents, with whom to ask at each about restricted securities.
    audience: all

layouts:
  - name: contact
    about: One transfer agent
    length: 309
    header: true
    fields:
      - { at: 27, length: 8, name: transferAgent, type: digits, about: The agent's number at DTC }
      - { at: 35, length: 20, name: shortName, type: text, about: "The agent's name, shortened" }
      - { at: 55, length: 48, name: longName, type: text, about: The agent's name in full }
      - { at: 103, length: 48, name: address1, type: text, about: The contact's street address }
      - { at: 151, length: 48, name: address2, type: text, about: "Floor, suite or more of the address" }
      - { at: 199, length: 22, name: city, type: text, about: The contact's city }
      - { at: 221, length: 2, name: state, type: text, about: The state's postal abbreviation }
      - { at: 223, length: 9, name: zipCode, type: digits, about: "ZIP+4, ending in 0000 where only five digits are known" }
      - { at: 232, length: 48, name: contactName, type: text, about: Whom to ask }
      - { at: 280, length: 20, name: contactDepartment, type: text, about: The contact's department }
      - { at: 300, length: 10, name: contactPhone, type: text, about: The contact's phone number }

fidelity:
  - The file lists every row of `agentContacts` each day.
