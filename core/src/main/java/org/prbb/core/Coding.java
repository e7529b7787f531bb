package org.prbb.core;

/** How a field of bits is read as a whole number. */
public enum Coding {
    /** Plain binary, most significant bit first, as in the paper. */
    BINARY,
    /** The reflected Gray code, in which neighbouring values differ in one bit. */
    GRAY
}
