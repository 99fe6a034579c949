package org.numsim.grade;

import org.apiguardian.api.API;

/**
 * One try at a question, as the report for handing in shows it.
 *
 * @param answer what the student typed or chose
 */
@API(status = API.Status.INTERNAL)
public record Attempt(String question, String answer, Grade grade) {}
