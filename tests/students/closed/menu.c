#include <stdio.h>
#include <string.h>

char word[60], rest[60];
int size;

void divide(void) {
    for (int i = 0; i < size + 4; i++) rest[i] = word[i];
    for (int i = 0; i < size; i++) {
        if (rest[i] == '0') continue;
        for (int j = 0; j < 5; j++) rest[i + j] ^= "10011"[j] - '0';
    }
}

int main(void) {
    int answer, position, ones = 0;
    printf("Enter the data bits: ");
    scanf("%40s", word);
    size = strlen(word);
    strcat(word, "0000");
    divide();
    for (int i = size; i < size + 4; i++) word[i] = rest[i];
    printf("Codeword: %s\nAdd an error? 1 (yes) 2 (no): ", word);
    scanf("%d", &answer);
    if (answer == 1) {
        printf("At which position? ");
        scanf("%d", &position);
        word[position - 1] ^= 1;
        divide();
        for (int i = size; i < size + 4; i++) ones += rest[i] == '1';
        puts(ones > 0 ? "Error detected" : "No error");
    }
    return 0;
}
