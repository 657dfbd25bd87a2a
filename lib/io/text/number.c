#include "io/text/number.h"

#include <etmax/read.h>
#include <string.h>

#include "support/arith.h"
#include "support/error.h"

enum {
    LONGEST_NUMBER = 128,
    MINUS_SIGN = 0x2212,
    EN_DASH = 0x2013,
    ARABIC_DECIMAL = 0x066B,
    ARABIC_THOUSANDS = 0x066C,
    RIGHT_QUOTE = 0x2019,
    FULL_WIDTH_POINT = 0xFF0E
};

/* The value digit[0] digit[1] ... digit[count - 1] / 10^places, without leading zeros. */
typedef struct decimal {
    char digit[LONGEST_NUMBER];
    int count;
    int places;
} decimal;

/* A character in plain form: a Latin digit, a sign, 'e', '.' for the decimal mark, ',' for the
 * other mark, ' ' for any other separator, or '?'. */
static char plain_form(uint32_t character, char mark) {
    int digit = etmax_digit_value(character);
    if (digit >= 0) {
        return (char)('0' + digit);
    }
    switch (character) {
    case '.':
    case ',':
        return character == (uint32_t)mark ? '.' : ',';
    case ARABIC_DECIMAL:
    case FULL_WIDTH_POINT:
        return '.';
    case '-':
    case MINUS_SIGN:
    case EN_DASH:
        return '-';
    case '+':
    case '(':
    case ')':
        return (char)character;
    case 'e':
    case 'E':
        return 'e';
    case '\'':
    case RIGHT_QUOTE:
    case ARABIC_THOUSANDS:
        return ' ';
    default:
        return character >= ' ' && etmax_is_blank(character) ? ' ' : '?';
    }
}

/* Appends a run of digits, and returns its length. */
static int take_digits(const char **at, decimal *value) {
    int length = 0;
    for (; etmax_is_digit(**at); ++*at, length++) {
        if (value->count > 0 || **at != '0') {
            value->digit[value->count++] = (char)(**at - '0');
        }
    }
    return length;
}

/* Groups of thousands follow one to three digits that start with no zero. In India all but the
 * last group have two digits. */
static bool take_whole_part(const char **at, decimal *value) {
    int length = take_digits(at, value);
    char separator = **at;
    if (separator != ',' && separator != ' ') {
        return true;
    }
    bool valid = length >= 1 && length <= 3 && value->count == length;
    while (valid && **at == separator) {
        ++*at;
        length = take_digits(at, value);
        valid = length == 3 || (length == 2 && **at == separator);
    }
    return valid;
}

static bool take_exponent(const char **at, decimal *value) {
    int sign = **at == '-' ? -1 : 1;
    *at += **at == '-' || **at == '+';
    int exponent = 0;
    int length = 0;
    for (; etmax_is_digit(**at) && length < 3; ++*at, length++) {
        exponent = 10 * exponent + (**at - '0');
    }
    value->places -= sign * exponent;
    return length > 0;
}

static bool scan(const char *at, decimal *value) {
    if (!etmax_is_digit(at[*at == '.']) || !take_whole_part(&at, value)) {
        return false;
    }
    if (*at == '.') {
        at++;
        value->places = take_digits(&at, value);
    }
    if (*at == 'e') {
        at++;
        return take_exponent(&at, value) && !*at;
    }
    return !*at;
}

static void drop_trailing_zeros(decimal *value) {
    for (; value->count > 0 && value->digit[value->count - 1] == 0; value->count--) {
        value->places--;
    }
    value->places = value->count > 0 ? value->places : 0;
}

/* Rounds half up to the first `kept` digits, which are fewer than all. */
static void round_to(decimal *value, int kept) {
    bool up = kept >= 0 && value->digit[kept] >= 5;
    while (up && kept > 0 && value->digit[kept - 1] == 9) {
        kept--;
    }
    value->places -= value->count - kept;
    value->count = kept > 0 ? kept : 0;
    if (up && kept > 0) {
        value->digit[kept - 1]++;
    } else if (up) {
        value->digit[value->count++] = 1;
    }
    drop_trailing_zeros(value);
}

/* A double holds about 16 digits. If the 13th to 15th are 000 or 999, the value is a shorter number
 * with an error of a few bits. */
static bool is_float_noise(const decimal *value) {
    const char *digit = value->digit;
    return value->count >= 15 && (digit[12] == 0 || digit[12] == 9) && digit[13] == digit[12] &&
           digit[14] == digit[12];
}

static etmax_number_status convert(decimal *value, etmax_number *number) {
    drop_trailing_zeros(value);
    if (value->places > ETMAX_MAX_DECIMALS && is_float_noise(value)) {
        round_to(value, 12);
    }
    bool rounded = value->places > ETMAX_MAX_DECIMALS;
    if (rounded) {
        round_to(value, value->count - (value->places - ETMAX_MAX_DECIMALS));
    }
    *number = (etmax_number){0, value->places > 0 ? value->places : 0};
    for (int i = 0; i < value->count; i++) {
        if (!etmax_scale_up(&number->digits, 1)) {
            return ETMAX_NUMBER_TOO_LARGE;
        }
        number->digits += value->digit[i];
    }
    if (!etmax_scale_up(&number->digits, number->places - value->places)) {
        return ETMAX_NUMBER_TOO_LARGE;
    }
    return rounded ? ETMAX_NUMBER_ROUNDED : ETMAX_NUMBER_EXACT;
}

/* Takes off the sign, and returns whether it was negative: -5, or in accounts (5) or 5-. */
static bool take_sign(char **plain) {
    char *first = *plain;
    char *last = first + strlen(first) - (*first != '\0');
    if (*first == '-' || *first == '+') {
        ++*plain;
        return *first == '-';
    }
    bool negative = *first == '(' ? *last == ')' : *last == '-';
    if (negative) {
        *plain += *first == '(';
        *last = '\0';
    }
    return negative;
}

etmax_number_status etmax_parse_number(etmax_text text, char mark, etmax_number *number) {
    char plain[LONGEST_NUMBER] = "";
    for (size_t length = 0; text.at < text.end; length++) {
        if (length + 1 == sizeof plain) {
            return ETMAX_NUMBER_INVALID;
        }
        plain[length] = plain_form(etmax_take_character(&text), mark);
        if (plain[length] == '?') {
            return ETMAX_NUMBER_INVALID;
        }
    }
    decimal value = {.count = 0};
    char *magnitude = plain;
    bool negative = take_sign(&magnitude);
    if (!scan(magnitude, &value)) {
        return ETMAX_NUMBER_INVALID;
    }
    etmax_number_status status = convert(&value, number);
    number->digits = negative ? -number->digits : number->digits;
    return status;
}

bool etmax_multiply(etmax_number *number, etmax_number factor) {
    if (etmax_saturating_multiply(etmax_magnitude(number->digits), factor.digits) >
        ETMAX_MAX_TIME) {
        return false;
    }
    *number = etmax_shortest(
        (etmax_number){number->digits * factor.digits, number->places + factor.places});
    return true;
}

bool etmax_scale_up(int64_t *value, int places) {
    int64_t scaled = *value;
    for (; places > 0; places--) {
        if (etmax_magnitude(scaled) > ETMAX_MAX_TIME / 10) {
            return false;
        }
        scaled *= 10;
    }
    *value = scaled;
    return etmax_magnitude(scaled) <= ETMAX_MAX_TIME;
}

static etmax_code refuse_large(etmax_text text, etmax_error *error) {
    return etmax_fail(error, ETMAX_ERROR_OVERFLOW, "'%s' is past the limit on total time",
                      etmax_excerpt_of(text).text);
}

etmax_code etmax_parse_exactly(etmax_text text, etmax_number *number, etmax_error *error) {
    bool comma = memchr(text.at, ',', etmax_text_length(text)) != NULL;
    etmax_number_status status =
        comma ? ETMAX_NUMBER_INVALID : etmax_parse_number(text, '.', number);
    if (status == ETMAX_NUMBER_INVALID || status == ETMAX_NUMBER_ROUNDED) {
        return etmax_fail(error, ETMAX_ERROR_FORMAT, "'%s' %s", etmax_excerpt_of(text).text,
                          status == ETMAX_NUMBER_ROUNDED ? "has more than 9 decimal places"
                                                         : "is not a number such as 12.5");
    }
    return status == ETMAX_NUMBER_EXACT ? ETMAX_OK : refuse_large(text, error);
}

etmax_code etmax_time_from_text(const char *text, int *decimals, int64_t *time,
                                etmax_error *error) {
    if (!text || !decimals) {
        return etmax_fail_null(error, text ? "decimals" : "text");
    }
    if (!time) {
        return etmax_fail_null(error, "time");
    }
    if (*decimals < 0 || *decimals > ETMAX_MAX_DECIMALS) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "0 to 9 decimal places are possible");
    }
    etmax_text whole = etmax_trim(etmax_text_of(text));
    etmax_number number = {0};
    etmax_code code = etmax_parse_exactly(whole, &number, error);
    if (code) {
        return code;
    }
    int places = number.places > *decimals ? number.places : *decimals;
    if (!etmax_scale_up(&number.digits, places - number.places)) {
        return refuse_large(whole, error);
    }
    *decimals = places;
    *time = number.digits;
    return ETMAX_OK;
}
