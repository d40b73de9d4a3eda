/* One row of a mnemonic. */
enum mode { NO_MORE, IMMEDIATE, ABSOLUTE, INDIRECT };
struct form {
    enum mode mode;
    int opcode;
};
