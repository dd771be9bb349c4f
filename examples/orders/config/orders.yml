server:
  port: 8080
  address: 127.0.0.1

cache:
  type: memory # or: file
  memory:
    max-entries: 1000
  file:
    directory: .confwire/orders-cache

logging:
  level:
    orders: info # debug logs each request

# Opens /actuator/health on that port.
# management.server.port: 8081
