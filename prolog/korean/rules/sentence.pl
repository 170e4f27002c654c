:- encoding(utf8).
:- module(sentence_rules, []).
/** <module> The sentence and its adverb phrases

Korean puts every head last, so the parser reads from the end of the sentence: it always has a head
in hand before it meets that head's dependents. `next` is the word to the left of what has been read.
*/
:- use_module('../../wasp/notation').
:- use_module(conditions).

rule(main_phrase, sentence,
     "The last word heads the sentence.",
     example("비가 온다."),
     if([childless(current), phrase_type(next, Type)]),
     then([create(Type, main), attach(head)])).

rule(earlier_sentence, sentence,
     "What ends in a full stop, a colon or a final ending is a sentence of its own.",
     example("주의: 문이 열립니다."),
     if([either([stop(next), ending(next, final(_, _))]), phrase_type(next, Type)]),
     then([create(Type, main), attach(head)])).

rule(opening_word, sentence,
     "A connective or an interjection may open a sentence that has no predicate.",
     example("그리고 새 책."),
     if([either([category(next, adverb), category(next, interjection), category(next, symbol)])]),
     then([create(advp, main), attach(head)])).

recovery(fragment, sentence,
     "What no phrase could take is translated apart, in its place.",
     example("학교에서 새 책"),
     if([phrase_type(next, Type)]),
     then([create(Type, fragment), attach(head)])).

rule(adverb_of_degree, advp,
     "An adverb of degree modifies the adverb after it.",
     example("그는 아주 빨리 달린다."),
     if([category(current, adverb), childless(current), reaches(current, next), not(comma(next)),
         either([adverb_class(next, intensity), word_in(next, more), word_in(next, most)]),
         either([adverb_class(current, manner), adverb_class(current, frequency),
                 adverb_class(current, intensity), adverb_class(current, where), class(current, quality),
                 word_in(current, more), word_in(next, more), word_in(next, most)])]),
     then([create(advp, adverb), attach(head)])).

rule(end_of_adverb, advp,
     "An adverb takes nothing else.",
     example("빨리 달린다."),
     if([]),
     then([drop, attach])).
