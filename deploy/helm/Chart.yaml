apiVersion: v2
name: signfleet
description: An open fleet manager for LED signs.
type: application
version: 0.1.0-SNAPSHOT
appVersion: 0.1.0-SNAPSHOT
kubeVersion: ">=1.27.0-0"
