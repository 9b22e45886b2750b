package io.signfleet.service.dispatch;

import io.signfleet.service.screen.Hardware;

/** A screen as it is stored, with what was last recorded of its card. */
record ScreenRow(long id, long revision, String name, Hardware hardware, CardState state) {}
