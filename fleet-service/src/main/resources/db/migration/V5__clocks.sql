alter table screen_state
    add clock_ahead     bigint,      -- in seconds, as last read
    add clock_set_at    timestamptz, -- when it was last found wrong
    add clock_was_ahead bigint;      -- and by how much
