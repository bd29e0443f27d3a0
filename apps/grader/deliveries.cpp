#include "grader/deliveries.hpp"

#include "wire/wire.hpp"

namespace app {
namespace {

using crclib::Field;
using crclib::Framing;
using crclib::Wire;
using crclib::grading::Case;
using crclib::grading::DataShape;

Delivery delivery_on(const Wire& wire, DataShape shape, bool is_confirmed) {
    Delivery delivery{.is_confirmed = is_confirmed, .shape = shape};
    delivery.strings = [wire](const Case& test) {
        return crclib::grading::frame_strings(wire, test);
    };
    delivery.is_one_by_one = wire.framing == Framing::raw || wire.framing == Framing::buffer;
    delivery.has_generator = wire.has(Field::generator) || wire.has(Field::name);
    delivery.options = {"--wire", crclib::name_framing(wire), "--fields",
                        crclib::list_fields(wire.fields)};
    if (wire.join) {
        const std::string mark = *wire.join == '\n' ? "\\n" : std::string{*wire.join};
        delivery.options.insert(delivery.options.end(), {"--join", mark});
    }
    return delivery;
}

/// A recording does not show where one write ended, so both ways are tried.
void add_both_ways(std::vector<Delivery>& deliveries, Delivery delivery, const Case& sample) {
    deliveries.push_back(delivery);
    if (delivery.strings(sample).size() > 1) {
        delivery.is_one_by_one = !delivery.is_one_by_one;
        deliveries.push_back(delivery);
    }
}

bool agrees_with(const Wire& wire, const Wire& told) {
    const bool has_framing =
        !told.framing || crclib::name_framing(told) == crclib::name_framing(wire);
    const bool has_fields = told.fields.empty() || told.fields == wire.fields;
    return has_framing && has_fields && (!told.join || told.join == wire.join);
}

void add_recorded(std::vector<Delivery>& deliveries, const Tape& tape, const Wire& told,
                  DataShape shape) {
    const Case& sample = tape.recording.test;
    for (const Wire& wire : crclib::grading::wires_of(tape.recording)) {
        if (agrees_with(wire, told)) {
            add_both_ways(deliveries, delivery_on(wire, shape, true), sample);
        }
    }
    const crclib::grading::Replay replay{tape.recording};
    const bool is_told = told.framing || !told.fields.empty() || told.join;
    // A wire of arrays sends zeros for padding. The recording shows whether there was more to it.
    const bool is_exact =
        !deliveries.empty() &&
        crclib::grading::joined_strings(deliveries.front().strings(sample)) == tape.recording.bytes;
    if (is_exact || is_told || !replay.has_crc()) {
        return;
    }
    Delivery delivery{.is_one_by_one = true,
                      .has_generator = replay.has_generator(),
                      .is_confirmed = tape.keeps_its_form};
    delivery.strings = [replay](const Case& test) { return replay.strings_for(test); };
    delivery.generator = sample.generator;
    delivery.shape = {tape.is_text && sample.data.size() == 8, sample.data.size(), true};
    add_both_ways(deliveries, delivery, sample);
}

std::vector<Wire> guessed_wires(const Subject& receiver) {
    const Wire& told = receiver.options.link.wire;
    std::vector<Framing> framings = receiver.clues.framings;
    if (told.framing) {
        framings = {*told.framing};
    }
    std::vector<std::vector<Field>> orders{{Field::codeword},
                                           {Field::codeword, Field::generator},
                                           {Field::generator, Field::codeword},
                                           {Field::data, Field::crc}};
    if (!told.fields.empty()) {
        orders = {told.fields};
    }
    std::vector<Wire> wires;
    for (const Framing framing : framings) {
        for (const std::vector<Field>& fields : orders) {
            Wire wire = told;
            wire.framing = framing;
            wire.fields = fields;
            wires.push_back(wire);
        }
    }
    if (!told.join && told.fields.empty()) {
        for (const char mark : {',', ':', '|', ' '}) {
            wires.push_back(
                {framings.front(), told.buffer_bytes, {Field::codeword, Field::generator}, mark});
        }
    }
    return wires;
}

}  // namespace

std::vector<Delivery> deliveries_for(const Subject& receiver, const std::optional<Tape>& tape) {
    // A letter is good data both for a receiver that decodes text and for one that does not.
    const DataShape shape{.is_text = !tape || tape->is_text};
    const Wire& told = receiver.options.link.wire;
    std::vector<Delivery> deliveries;
    if (tape) {
        add_recorded(deliveries, *tape, told, shape);
    }
    if (!deliveries.empty() && deliveries.front().is_confirmed) {
        return deliveries;
    }
    const bool is_fully_told = told.framing && !told.fields.empty();
    for (const Wire& wire : guessed_wires(receiver)) {
        Delivery delivery = delivery_on(wire, shape, is_fully_told);
        delivery.is_far_fetched = !told.framing && wire.framing != receiver.clues.framings.front();
        deliveries.push_back(delivery);
        if (is_fully_told && wire.fields.size() > 1) {
            delivery.is_one_by_one = !delivery.is_one_by_one;
            deliveries.push_back(delivery);
        }
    }
    return deliveries;
}

}  // namespace app
