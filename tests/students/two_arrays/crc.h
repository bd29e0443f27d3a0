#include <arpa/inet.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

char word[100], generator[12], rest[100];

void divide(void) {
    strcpy(rest, word);
    for (size_t i = 0; i + strlen(generator) <= strlen(rest); i++) {
        if (rest[i] == '0') continue;
        for (size_t j = 0; j < strlen(generator); j++) rest[i + j] ^= generator[j] - '0';
    }
}
