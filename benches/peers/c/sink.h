/* The C side of common/src/sink.rs. */
#include <stddef.h>
#include <stdint.h>

#define ERROR 0xff

typedef void (*Record)(void *list, uint64_t code, uint64_t start, uint64_t end);

static inline uint64_t checksum(uint64_t sum, uint64_t code, uint64_t start, uint64_t end) {
    return (sum << 5 | sum >> 59) + ((code ^ start) + end);
}
