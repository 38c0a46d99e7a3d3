/** Text as people save it: encodings, line ends and number spellings. */
package dev.lambent.formats.text;
