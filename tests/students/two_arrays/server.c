#include "crc.h"

int main(int argc, char **argv) {
    struct sockaddr_in own = {.sin_family = AF_INET, .sin_port = htons(atoi(argv[1]))};
    own.sin_addr.s_addr = inet_addr("127.0.0.1");
    int door = socket(AF_INET, SOCK_STREAM, 0), yes = 1;
    setsockopt(door, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
    if (bind(door, (struct sockaddr *)&own, sizeof own) < 0 || listen(door, 1) < 0) return 1;
    int link = accept(door, NULL, NULL);
    while (read(link, word, sizeof word) > 0) {
        read(link, generator, sizeof generator);
        divide();
        dprintf(link, strchr(rest, '1') != NULL ? "Error detected" : "No error");
    }
    return 0;
}
