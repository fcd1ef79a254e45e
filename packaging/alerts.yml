# Prometheus rules for Cairn's daemons, scraped as the job "cairn". docs/runbook.md says what to do.
# Scrape every 15 seconds, so that a lost quorum is known within a minute.
groups:
  - name: cairn
    interval: 15s
    rules:
      - alert: CairnDown
        expr: up{job="cairn"} == 0
        for: 5m
        labels: { severity: critical }
        annotations: { summary: "{{ $labels.instance }} does not answer" }
      - alert: CairnNotReady
        expr: cairn_ready == 0
        for: 5m
        labels: { severity: critical }
        annotations: { summary: "{{ $labels.instance }} cannot do its job: its /readyz says why" }
      - alert: CairnQuorumLost
        expr: cairn_attestor_quorum == 0
        labels: { severity: critical }
        annotations: { summary: "{{ $labels.instance }} reaches too few attestors to sign: see cairn status" }
      - alert: CairnCheckpointInDoubt
        expr: cairn_alert{alert=~"halt|off-chain-checkpoint"} == 1
        labels: { severity: critical }
        annotations: { summary: "{{ $labels.instance }}: see the runbook under {{ $labels.alert }}" }
      - alert: CairnAttestorNeedsAttention
        expr: cairn_alert{alert!~"halt|off-chain-checkpoint|low-balance"} == 1
        for: 5m
        labels: { severity: warning }
        annotations: { summary: "{{ $labels.instance }}: see the runbook under {{ $labels.alert }}" }
      - alert: CairnGasLow
        expr: cairn_alert{alert="low-balance"} == 1
        for: 5m
        labels: { severity: warning }
        annotations: { summary: "{{ $labels.instance }} has less than --min-balance to pay for gas" }
      - alert: CairnTokenExpiring
        expr: cairn_key_expiry_timestamp_seconds - time() < 24 * 3600
        labels: { severity: warning }
        annotations: { summary: "{{ $labels.instance }} needs a new Vault token within a day" }
      - alert: CairnEVMEndpointDown
        expr: cairn_evm_endpoint_up == 0
        for: 5m
        labels: { severity: warning }
        annotations: { summary: "{{ $labels.instance }} cannot use the EVM endpoint {{ $labels.endpoint }}" }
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
      # The watcher stops short of its budget when the next payout would not fit.
      - alert: CairnGasBudgetUsedUp
        expr: cairn_watcher_waiting{for="budget"} > 0 or cairn_watcher_gas_spent >= cairn_watcher_gas_budget
        for: 5m
        labels: { severity: warning }
        annotations: { summary: "{{ $labels.instance }} leaves payouts out to stay within --daily-gas" }
