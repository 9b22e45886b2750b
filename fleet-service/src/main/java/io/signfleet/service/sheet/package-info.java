/**
 * The list of screens as a spreadsheet, in and out. A file becomes a {@code Table}, each of its rows an {@code Entry}, and
 * those a {@code Merge} with the screens that are stored.
 */
package io.signfleet.service.sheet;
