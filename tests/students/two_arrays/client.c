#include "crc.h"

int main(int argc, char **argv) {
    struct sockaddr_in server = {.sin_family = AF_INET, .sin_port = htons(atoi(argv[1]))};
    server.sin_addr.s_addr = inet_addr("127.0.0.1");
    int link = socket(AF_INET, SOCK_STREAM, 0);
    if (connect(link, (struct sockaddr *)&server, sizeof server) < 0) return 1;
    printf("Enter the data bits: ");
    scanf("%80s", word);
    printf("Enter the generator: ");
    scanf("%11s", generator);
    size_t size = strlen(word);
    memset(word + size, '0', strlen(generator) - 1);
    divide();
    strcpy(word + size, rest + size);
    for (int round = 0; round < 2; round++) {
        char reply[40] = "";
        write(link, word, sizeof word);
        write(link, generator, sizeof generator);
        read(link, reply, sizeof reply - 1);
        puts(reply);
        word[0] ^= 1;
        sleep(3);
    }
    return 0;
}
