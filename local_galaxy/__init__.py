"""A real Galaxy on loopback, with Pulsar and a Tool Shed, for trying and testing the suite."""
