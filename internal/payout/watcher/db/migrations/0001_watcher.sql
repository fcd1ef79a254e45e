-- Hashes are in explorer order, and times in Unix milliseconds.

-- A cursor is a group of watches that have been scanned up to the same block,
-- so that scanning a block changes one row however many addresses there are.
CREATE TABLE cursors (
  id          TEXT PRIMARY KEY,
  next_height BIGINT NOT NULL
);

CREATE TABLE watches (
  address      TEXT PRIMARY KEY,
  borrower     TEXT NOT NULL,
  start_height BIGINT NOT NULL,
  cursor_id    TEXT NOT NULL
);
CREATE INDEX watches_by_cursor ON watches (cursor_id);

-- Scanned blocks, by which a reorg is found: the first, the recent ones, and one per epoch.
CREATE TABLE marks (
  height BIGINT PRIMARY KEY,
  hash   TEXT NOT NULL
);

CREATE TABLE payouts (
  txid         TEXT NOT NULL,
  vout         BIGINT NOT NULL,
  address      TEXT NOT NULL,
  borrower     TEXT NOT NULL,
  amount_sats  BIGINT NOT NULL,
  block_height BIGINT NOT NULL,
  block_hash   TEXT NOT NULL,
  state        TEXT NOT NULL,
  code         TEXT NOT NULL DEFAULT '',
  message      TEXT NOT NULL DEFAULT '',
  evm_tx       TEXT NOT NULL DEFAULT '',
  -- It is looked at again once both the height and the time have come; never if due_at is null.
  due_height   BIGINT NOT NULL DEFAULT 0,
  due_at       BIGINT DEFAULT 0,
  PRIMARY KEY (txid, vout)
);
CREATE INDEX payouts_by_address ON payouts (address, block_height);
CREATE INDEX payouts_by_height ON payouts (block_height);
CREATE INDEX payouts_due ON payouts (due_at) WHERE due_at IS NOT NULL;

-- Webhook calls that have not succeeded yet. Each is written with the change that it reports.
CREATE TABLE events (
  id         TEXT PRIMARY KEY,
  body       TEXT NOT NULL,
  created_at BIGINT NOT NULL,
  due_at     BIGINT NOT NULL
);
CREATE INDEX events_due ON events (due_at);
