# Prometheus rules for Cairn's daemons, scraped as the job "cairn". docs/runbook.md says what to do.
groups:
  - name: cairn
    rules:
      - alert: CairnDown
        expr: up{job="cairn"} == 0
        for: 5m
        labels: { severity: critical }
        annotations: { summary: "{{ $labels.instance }} does not answer" }
      - alert: CairnCheckpointInDoubt
        expr: cairn_alert{alert=~"halt|off-chain-checkpoint"} == 1
        labels: { severity: critical }
        annotations: { summary: "{{ $labels.instance }}: see the runbook under {{ $labels.alert }}" }
      - alert: CairnAttestorNeedsAttention
        expr: cairn_alert{alert!~"halt|off-chain-checkpoint"} == 1
        for: 5m
        labels: { severity: warning }
        annotations: { summary: "{{ $labels.instance }}: see the runbook under {{ $labels.alert }}" }
      - alert: CairnNotSynced
        expr: cairn_bitcoin_synced == 0
        for: 30m
        labels: { severity: warning }
        annotations: { summary: "{{ $labels.instance }} lacks Bitcoin's latest headers: see cairn status" }
      - alert: CairnSourceIsDownOrForked
        expr: cairn_bitcoin_source_up == 0 or cairn_bitcoin_source_forked == 1
        for: 1h
        labels: { severity: warning }
        annotations: { summary: "{{ $labels.instance }} cannot use the source {{ $labels.source }}" }
      - alert: CairnDatabaseDown
        expr: cairn_database_up == 0
        for: 5m
        labels: { severity: critical }
        annotations: { summary: "{{ $labels.instance }} cannot reach its database" }
      - alert: CairnWatcherFailing
        expr: cairn_watcher_failing_jobs > 0
        for: 15m
        labels: { severity: warning }
        annotations: { summary: "{{ $labels.instance }} cannot scan, submit or notify: see its log" }
