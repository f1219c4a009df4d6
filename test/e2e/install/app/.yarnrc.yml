nodeLinker: pnp
# Without a fallback, a package sees only what it declares.
pnpFallbackMode: none
enableImmutableInstalls: false
enableScripts: false
enableTelemetry: false

packageExtensions:
  # It requires rxjs, and does not declare it.
  "@nestjs/platform-express@*":
    peerDependencies:
      rxjs: "*"
