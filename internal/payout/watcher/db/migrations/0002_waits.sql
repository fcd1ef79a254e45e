-- River holds the work that is to be done. A payout only says what it waits for.
DROP TABLE events;
DELETE FROM river_job WHERE kind IN ('cairn_payout_v1', 'cairn_event_v1');

-- waits_for is null for a payout that is closed. See type Wait for it and the two after it.
ALTER TABLE payouts ADD COLUMN waits_for TEXT;
ALTER TABLE payouts ADD COLUMN wake_height BIGINT;
ALTER TABLE payouts ADD COLUMN threshold BIGINT NOT NULL DEFAULT 0;
-- It rises with each change, so that an outdated examination is not stored.
ALTER TABLE payouts ADD COLUMN revision BIGINT NOT NULL DEFAULT 0;
-- What the event of its credit said. credited_to is empty if none has been seen.
ALTER TABLE payouts ADD COLUMN credited_to TEXT NOT NULL DEFAULT '';
ALTER TABLE payouts ADD COLUMN counted_sats BIGINT NOT NULL DEFAULT 0;
ALTER TABLE payouts ADD COLUMN minimum_sats BIGINT NOT NULL DEFAULT 0;

UPDATE payouts SET waits_for = 'examination' WHERE due_at IS NOT NULL;
DROP INDEX payouts_due;
ALTER TABLE payouts DROP COLUMN due_at;
ALTER TABLE payouts DROP COLUMN due_height;

-- With these, finding whom a change wakes reads no payout that it leaves waiting.
CREATE INDEX payouts_by_wait ON payouts (waits_for, threshold) WHERE waits_for IS NOT NULL;
CREATE INDEX payouts_by_amount ON payouts (waits_for, amount_sats) WHERE waits_for IS NOT NULL;
CREATE INDEX payouts_by_borrower ON payouts (borrower, waits_for) WHERE waits_for IS NOT NULL;
CREATE INDEX payouts_by_wake_height ON payouts (wake_height) WHERE wake_height IS NOT NULL;

-- The blocks that no source had when a watch came to them: how many, the first and the last.
ALTER TABLE watches ADD COLUMN missed_blocks BIGINT NOT NULL DEFAULT 0;
ALTER TABLE watches ADD COLUMN missed_from BIGINT NOT NULL DEFAULT 0;
ALTER TABLE watches ADD COLUMN missed_to BIGINT NOT NULL DEFAULT 0;

-- The EVM blocks up to which a deployment's events have been read.
CREATE TABLE progress (
  deployment   TEXT PRIMARY KEY,
  latest_block BIGINT NOT NULL,
  final_block  BIGINT NOT NULL
);

-- The gas of the last day's transactions.
CREATE TABLE spending (
  id       TEXT PRIMARY KEY,
  spent_at BIGINT NOT NULL,
  gas      BIGINT NOT NULL
);
