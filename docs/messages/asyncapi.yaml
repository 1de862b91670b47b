asyncapi: 3.0.0
info:
  title: Moo production scheduling
  version: 0.1.0
  license: { name: MIT }
  description: |
    The service takes orders and events over MQTT, and publishes ranked schedules. Operations are named from its side:
    it receives what an MES sends. `moo/{plant}` is the default root, which `TopicRoot` changes.

    An **empty payload** on a retained output clears a topic that has fallen out of use. It is no message, so check for
    it before parsing. Outputs may gain fields: ignore those that you do not know.

    Each input gets a receipt on `receipts`. Under MQTT 5 the receipt carries the input's correlation data, and a copy
    goes to its response topic, unless that is one of the service's own. Under 3.1.1, match by the items' ids.
defaultContentType: application/json

servers:
  embedded:
    description: The embedded broker, which runs unless the plant's own is named. Clients may also speak MQTT 3.1.1.
    host: 127.0.0.1:1883
    protocol: mqtt
    protocolVersion: '5'

channels:
  orders:
    address: moo/{plant}/orders
    description: New, changed and cancelled orders.
    parameters:
      plant: { $ref: '#/components/parameters/plant' }
    messages:
      orders: { $ref: '#/components/messages/orders' }
      b2mmlOrders: { $ref: '#/components/messages/b2mmlOrders' }
  events:
    address: moo/{plant}/events
    description: Reports from the floor. An event must come after its order.
    parameters:
      plant: { $ref: '#/components/parameters/plant' }
    messages:
      events: { $ref: '#/components/messages/events' }
  plant:
    address: moo/{plant}/plant
    description: A new plant with the same id. Orders that no longer fit it become unscheduled.
    parameters:
      plant: { $ref: '#/components/parameters/plant' }
    messages:
      plant: { $ref: '#/components/messages/plant' }
  preference:
    address: moo/{plant}/preference
    description: A new preference, which also ends the planner's pick.
    parameters:
      plant: { $ref: '#/components/parameters/plant' }
    messages:
      preference: { $ref: '#/components/messages/preference' }
  selection:
    address: moo/{plant}/selection
    description: The planner's pick. Without one, rank 1 is in force.
    parameters:
      plant: { $ref: '#/components/parameters/plant' }
    messages:
      selection: { $ref: '#/components/messages/selection' }
  receipts:
    address: moo/{plant}/receipts
    description: One for each input, once it is stored. Send again whatever gets none.
    parameters:
      plant: { $ref: '#/components/parameters/plant' }
    messages:
      receipt: { $ref: '#/components/messages/receipt' }
  schedules:
    address: moo/{plant}/schedules
    description: The summary. Wait for your receipt's sequence, then take the pages that have its version.
    parameters:
      plant: { $ref: '#/components/parameters/plant' }
    messages:
      schedules: { $ref: '#/components/messages/schedules' }
  schedule:
    address: moo/{plant}/schedules/{rank}
    description: A schedule's first page. It is cleared when the rank falls out of use.
    parameters:
      plant: { $ref: '#/components/parameters/plant' }
      rank: { $ref: '#/components/parameters/rank' }
    messages:
      schedulePage: { $ref: '#/components/messages/schedulePage' }
  schedulePage:
    address: moo/{plant}/schedules/{rank}/{page}
    description: A schedule's further pages. Each is cleared when it falls out of use.
    parameters:
      plant: { $ref: '#/components/parameters/plant' }
      rank: { $ref: '#/components/parameters/rank' }
      page: { $ref: '#/components/parameters/page' }
    messages:
      schedulePage: { $ref: '#/components/messages/schedulePage' }
  dispatch:
    address: moo/{plant}/dispatch/{machine}
    description: A machine's next operations. It is cleared when the machine leaves the plant.
    parameters:
      plant: { $ref: '#/components/parameters/plant' }
      machine: { $ref: '#/components/parameters/machine' }
    messages:
      dispatch: { $ref: '#/components/messages/dispatch' }
  outlook:
    address: moo/{plant}/outlook
    description: The first page of how each order fares.
    parameters:
      plant: { $ref: '#/components/parameters/plant' }
    messages:
      outlook: { $ref: '#/components/messages/outlook' }
  outlookPage:
    address: moo/{plant}/outlook/{page}
    description: The outlook's further pages. Each is cleared when it falls out of use.
    parameters:
      plant: { $ref: '#/components/parameters/plant' }
      page: { $ref: '#/components/parameters/page' }
    messages:
      outlook: { $ref: '#/components/messages/outlook' }
  b2mml:
    address: moo/{plant}/b2mml
    description: The plan in force as B2MML, if `PublishB2mml` is set.
    parameters:
      plant: { $ref: '#/components/parameters/plant' }
    messages:
      b2mmlSchedule: { $ref: '#/components/messages/b2mmlSchedule' }
  status:
    address: moo/{plant}/status
    description: Whether the service is there. `offline` is also its last will.
    parameters:
      plant: { $ref: '#/components/parameters/plant' }
    messages:
      status: { $ref: '#/components/messages/status' }

operations:
  receiveOrders:
    action: receive
    channel: { $ref: '#/channels/orders' }
    bindings: { $ref: '#/components/operationBindings/passing' }
    reply: { $ref: '#/components/replies/receipt' }
  receiveEvents:
    action: receive
    channel: { $ref: '#/channels/events' }
    bindings: { $ref: '#/components/operationBindings/passing' }
    reply: { $ref: '#/components/replies/receipt' }
  receivePlant:
    action: receive
    channel: { $ref: '#/channels/plant' }
    bindings: { $ref: '#/components/operationBindings/passing' }
    reply: { $ref: '#/components/replies/receipt' }
  receivePreference:
    action: receive
    channel: { $ref: '#/channels/preference' }
    bindings: { $ref: '#/components/operationBindings/passing' }
    reply: { $ref: '#/components/replies/receipt' }
  receiveSelection:
    action: receive
    channel: { $ref: '#/channels/selection' }
    bindings: { $ref: '#/components/operationBindings/passing' }
    reply: { $ref: '#/components/replies/receipt' }
  sendReceipts:
    action: send
    channel: { $ref: '#/channels/receipts' }
    bindings: { $ref: '#/components/operationBindings/passing' }
  sendSchedules:
    action: send
    channel: { $ref: '#/channels/schedules' }
    bindings: { $ref: '#/components/operationBindings/retained' }
  sendSchedule:
    action: send
    channel: { $ref: '#/channels/schedule' }
    bindings: { $ref: '#/components/operationBindings/retained' }
  sendSchedulePage:
    action: send
    channel: { $ref: '#/channels/schedulePage' }
    bindings: { $ref: '#/components/operationBindings/retained' }
  sendDispatch:
    action: send
    channel: { $ref: '#/channels/dispatch' }
    bindings: { $ref: '#/components/operationBindings/retained' }
  sendOutlook:
    action: send
    channel: { $ref: '#/channels/outlook' }
    bindings: { $ref: '#/components/operationBindings/retained' }
  sendOutlookPage:
    action: send
    channel: { $ref: '#/channels/outlookPage' }
    bindings: { $ref: '#/components/operationBindings/retained' }
  sendB2mml:
    action: send
    channel: { $ref: '#/channels/b2mml' }
    bindings: { $ref: '#/components/operationBindings/retained' }
  sendStatus:
    action: send
    channel: { $ref: '#/channels/status' }
    bindings: { $ref: '#/components/operationBindings/retained' }

components:
  parameters:
    plant:
      description: The plant's id, percent-encoded.
    machine:
      description: The machine's id, percent-encoded.
    rank:
      description: The schedule's rank, from 1.
    page:
      description: The page's number, from 2. The first page's topic has none.

  operationBindings:
    passing:
      mqtt: { qos: 1, retain: false, bindingVersion: 0.2.0 }
    retained:
      mqtt: { qos: 1, retain: true, bindingVersion: 0.2.0 }

  replies:
    receipt:
      channel: { $ref: '#/channels/receipts' }

  messageBindings:
    request:
      mqtt:
        correlationData: { type: string, format: binary, description: Optional. It comes back on the receipt. }
        responseTopic: { type: string, description: Optional. It gets a copy of the receipt. }
        bindingVersion: 0.2.0
    response:
      mqtt:
        correlationData: { type: string, format: binary, description: "The input's, if it had any." }
        bindingVersion: 0.2.0

  messages:
    plant:
      payload: { $ref: plant.schema.json }
      bindings: { $ref: '#/components/messageBindings/request' }
      examples:
        - name: jobShop
          payload:
            id: shop
            kind: job-shop
            timeZone: Europe/Berlin
            calendars:
              - id: days
                shifts: [{ days: [mon, tue, wed, thu, fri], from: '06:00', to: '14:00' }]
                holidays: ['2027-03-29']
            crews: [{ id: setters, size: 1, calendar: days }]
            machines:
              - { id: saw, calendar: days, costPerHour: 30 }
              - { id: cnc, costPerHour: 200 }
              - id: lathe
                calendar: days
                costPerHour: 45
                family: brass
                changeovers: [{ from: '*', to: steel, minutes: 30 }]
                changeoverCrew: setters
            products:
              - id: shaft
                family: steel
                routing:
                  - { id: cut, options: [{ machine: saw, minutes: 20 }], crew: setters, waitMinutes: 10 }
                  - id: turn
                    options: [{ machine: lathe, minutes: 10, minutesPerUnit: 3 }, { machine: cnc, minutesPerUnit: 1.5 }]
                    resumable: false
    orders:
      payload: { $ref: orders.schema.json }
      bindings: { $ref: '#/components/messageBindings/request' }
      examples:
        - name: one
          payload: { id: SO-1, product: shaft, quantity: 40, due: '2027-03-22T09:00', tags: { customer: Acme } }
        - name: several
          payload:
            - { id: SO-2, product: shaft, quantity: 20, release: '2027-03-22T08:00', priority: 2, revision: 3 }
            - id: REWORK-7
              after: [SO-1]
              due: '2027-03-23'
              routing: [{ id: polish, options: [{ machine: lathe, minutes: 15 }] }]
        - name: cancellation
          payload: { id: SO-9, cancelled: true }
    b2mmlOrders:
      summary: A B2MML ProductionSchedule or OperationsSchedule, in which each request is an order.
      contentType: application/xml
      payload: { type: string }
      bindings: { $ref: '#/components/messageBindings/request' }
      examples:
        - name: one
          payload: |
            <OperationsSchedule xmlns="http://www.mesa.org/xml/B2MML-V0600">
              <OperationsRequest>
                <ID>SO-3</ID>
                <EndTime>2027-03-23T12:00:00+01:00</EndTime>
                <SegmentRequirement>
                  <MaterialRequirement>
                    <MaterialDefinitionID>shaft</MaterialDefinitionID>
                    <MaterialUse>Produced</MaterialUse>
                    <Quantity><QuantityString>25</QuantityString></Quantity>
                  </MaterialRequirement>
                </SegmentRequirement>
              </OperationsRequest>
            </OperationsSchedule>
    events:
      payload: { $ref: events.schema.json }
      bindings: { $ref: '#/components/messageBindings/request' }
      examples:
        - name: progress
          payload:
            - { type: operation-started, order: SO-1, step: cut, machine: saw, at: '2027-03-22T06:30' }
            - { type: operation-finished, order: SO-1, step: cut, at: '2027-03-22T06:50' }
        - name: breakdown
          payload: { type: machine-down, machine: saw, at: '2027-03-22T06:55', until: '2027-03-22T09:00', id: 4711 }
        - name: repair
          payload: { type: machine-up, machine: saw, at: '2027-03-22T07:00' }
    preference:
      payload: { $ref: preference.schema.json }
      bindings: { $ref: '#/components/messageBindings/request' }
      examples:
        - name: balanced
          payload: { kind: balanced }
        - name: lexicographic
          payload: { kind: lexicographic, order: [cost, makespan] }
        - name: weights
          payload: { kind: weights, weights: { makespan: 2, cost: 1 } }
        - name: referencePoint
          payload:
            kind: reference-point
            aspiration: { makespan: 180, cost: 300 }
            reservation: { makespan: 400, cost: 500 }
        - name: rmp
          payload:
            kind: rmp
            weights: { makespan: 2, cost: 1 }
            profiles: [{ makespan: 400, cost: 500 }, { makespan: 180, cost: 300 }]
            order: [2, 1]
    selection:
      payload: { $ref: selection.schema.json }
      bindings: { $ref: '#/components/messageBindings/request' }
      examples:
        - name: runnerUp
          payload: { version: 12, rank: 2 }

    receipt:
      payload: { $ref: receipt.schema.json }
      bindings: { $ref: '#/components/messageBindings/response' }
      examples:
        - name: oneRejected
          payload:
            topic: orders
            sequence: 17
            items: [{ id: SO-1, status: accepted }, { id: SO-2, status: rejected }]
            errors: [{ path: '[1].product', message: "The plant has no product 'shft'. Did you mean 'shaft'?" }]
    schedules:
      payload: { $ref: schedules.schema.json }
      examples:
        - name: oneSolution
          payload:
            version: 12
            sequence: 17
            inForce: 1
            unscheduledCount: 0
            objectives: [makespan]
            engine: auto
            seed: 1
            seconds: 0.02
            evaluations: 1
            now: '2027-03-22T07:00:00+01:00'
            proven: true
            lowerBounds: [160]
            front: [[160]]
            solutions: [{ rank: 1, values: [160], why: Nothing beats it on makespan (160 min)., pages: 1 }]
            unscheduled: []
    schedulePage:
      payload: { $ref: schedule-page.schema.json }
      examples:
        - name: onlyPage
          payload:
            version: 12
            rank: 1
            page: 1
            pages: 1
            operations:
              - order: SO-1
                step: turn
                machine: lathe
                start: '2027-03-22T07:30:00+01:00'
                end: '2027-03-22T09:40:00+01:00'
                changeover: { start: '2027-03-22T07:00:00+01:00', end: '2027-03-22T07:30:00+01:00' }
                tags: { customer: Acme }
    dispatch:
      payload: { $ref: dispatch.schema.json }
      examples:
        - name: idleMachine
          payload: { version: 12, rank: 1, machine: saw, load: 0, changeoverTime: 0, operations: [] }
    outlook:
      payload: { $ref: outlook.schema.json }
      examples:
        - name: lateOrder
          payload:
            version: 12
            rank: 1
            page: 1
            pages: 1
            orders:
              - order: SO-1
                completion: '2027-03-22T09:40:00+01:00'
                lateness: 40
                why: 40 min late.
                lateInEmptyShop: true
                chain:
                  - { cause: changeover, minutes: 30, step: turn, machine: lathe }
                  - { cause: work, minutes: 130, step: turn, machine: lathe }
    b2mmlSchedule:
      summary: A B2MML OperationsSchedule of version 0600, in one message. Its ID is `version-` and the version.
      contentType: application/xml
      payload: { type: string }
    status:
      payload: { $ref: status.schema.json }
      examples:
        - name: online
          payload: { state: online }
        - name: fullDisk
          payload:
            state: online
            errors: [{ source: storage, message: The disk is full., since: '2027-03-22T06:00:00+00:00' }]
        - name: offline
          payload: { state: offline }
