#include "solve/optimal/shapes.h"

int order_number(const uint8_t *slots, int size)
{
    int number = 0;
    for (int i = 0; i < size; i++) {
        number *= size - i;
        for (int later = i + 1; later < size; later++) {
            number += slots[later] < slots[i];
        }
    }
    return number;
}

static void order_slots(int number, int size, uint8_t *slots)
{
    for (int i = size - 1; i >= 0; i--) {
        slots[i] = (uint8_t)(number % (size - i));
        number /= size - i;
        for (int later = i + 1; later < size; later++) {
            slots[later] += slots[later] >= slots[i];
        }
    }
}

static uint16_t *turn_at(Orders *orders, int slot, int new_slot)
{
    return orders->turns + (slot * orders->size + new_slot) * orders->count;
}

/* The turn that exchanges a slot with the next. */
static void find_exchange(Orders *orders, int slot)
{
    uint16_t *turn = turn_at(orders, slot, slot + 1);
    for (int order = 0; order < orders->count; order++) {
        uint8_t slots[LARGEST_GROUP];
        for (int pebble = 0; pebble < orders->size; pebble++) {
            int old = orders->slots[order * orders->size + pebble];
            slots[pebble] = (uint8_t)(old + (old == slot) - (old == slot + 1));
        }
        turn[order] = (uint16_t)order_number(slots, orders->size);
    }
}

/* A longer turn is a shorter one and an exchange, and the turn back is its inverse. */
static void find_turns(Orders *orders, int slot)
{
    for (int order = 0; order < orders->count; order++) {
        int turned = order;
        turn_at(orders, slot, slot)[order] = (uint16_t)order;
        for (int next = slot + 1; next < orders->size; next++) {
            turned = turn_at(orders, next - 1, next)[turned];
            turn_at(orders, slot, next)[order] = (uint16_t)turned;
            turn_at(orders, next, slot)[turned] = (uint16_t)order;
        }
    }
}

Orders orders_new(int size)
{
    Orders orders = {.size = size, .count = 1};
    for (int i = 2; i <= size; i++) {
        orders.count *= i;
    }
    orders.words = ((size_t)orders.count + WORD_BITS - 1) / WORD_BITS;
    orders.slots = NEW_ARRAY(uint8_t, orders.count * size);
    orders.turns = NEW_ARRAY(uint16_t, orders.count * size * size);

    for (int order = 0; order < orders.count; order++) {
        order_slots(order, size, orders.slots + order * size);
    }
    for (int slot = 0; slot + 1 < size; slot++) {
        find_exchange(&orders, slot);
    }
    for (int slot = 0; slot < size; slot++) {
        find_turns(&orders, slot);
    }
    return orders;
}

void orders_free(Orders *orders)
{
    free(orders->slots);
    free(orders->turns);
}
