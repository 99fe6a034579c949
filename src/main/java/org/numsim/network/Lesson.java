package org.numsim.network;

/**
 * The text that turns a scenario into a lesson.
 *
 * @param watch what to look at as it runs
 * @param attempt what to try next
 * @param answer what one should find
 */
public record Lesson(String watch, String attempt, String answer) {}
