# For Prometheus's rule_files, or the spec of a PrometheusRule. They expect each replica as a target of the job "signfleet".
# Every replica reports the whole fleet's gauges, so those are taken by max, never by sum.
# Single screens are left to Signfleet's own alerts. These rules are for what it cannot tell you itself.
groups:
  - name: signfleet
    rules:
      - alert: SignfleetDown
        expr: absent(up{job="signfleet"} == 1)
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: No replica of Signfleet can be scraped.
          description: Signs get no changes and no alerts are sent. Check the service, its database and the scrape token.

      - alert: SignfleetReplicaDown
        expr: up{job="signfleet"} == 0 and on () max(up{job="signfleet"}) == 1
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.instance }} cannot be scraped."
          description: The other replicas take over its links, but not its serial ports.

      - alert: SignfleetDatabaseDown
        expr: signfleet_database_up == 0
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.instance }} does not reach the database."
          description: Its API answers 503, and nothing is planned or recorded.

      - alert: SignfleetAlertsStalled
        expr: min(signfleet_alerts_age_seconds) > 120
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: No replica has looked for faults for {{ $value | humanizeDuration }}.
          description: Signfleet's own alerts are out of date. The log says why.

      - alert: SignfleetChannelFailing
        expr: max(signfleet_message_wait_seconds) > 900
        labels:
          severity: warning
        annotations:
          summary: A message has not reached its channel for {{ $value | humanizeDuration }}.
          description: The dashboard shows the cause under Alerts, Channels.

      - alert: SignfleetManyScreensOffline
        expr: max(signfleet_screens{connection="offline"}) / sum(max by (connection) (signfleet_screens)) > 0.2
        for: 10m
        labels:
          severity: critical
        annotations:
          summary: "{{ $value | humanizePercentage }} of the screens are offline."
          description: So many at once points to the network or the power rather than to the signs.

      - alert: SignfleetRequestsFailing
        expr: |
          sum(rate(signfleet_requests_seconds_count{status="5xx"}[5m]))
            / sum(rate(signfleet_requests_seconds_count[5m])) > 0.05
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: "{{ $value | humanizePercentage }} of the API's answers are failures of the service."
          description: The log says why.

      - alert: SignfleetFilesRunningOut
        expr: process_files_open_files{job="signfleet"} / process_files_max_files{job="signfleet"} > 0.8
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.instance }} uses {{ $value | humanizePercentage }} of the files that it may open."
          description: Each link needs one. Raise the limit, or add a replica.
