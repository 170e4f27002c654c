:- encoding(utf8).
:- module(embedded_phrase_rules, []).
/** <module> The objects and adjuncts that an embedded clause leaves to a higher one

These rules are tried after embedded_clause.pl's.
*/
:- use_module('../../wasp/notation').
:- use_module(conditions).

rule(leave_negative_word, clause,
     "아무도 or 전혀 belongs to the predicate that is negated.",
     example("나는 결코 책을 훔친 사람을 용서하지 않겠다."),
     if([negation_awaited(current, stack, next)]),
     then([drop, attach])).

rule(leave_from_bare_quotation, clause,
     "In A를 B라고 부르다, only B is quoted.",
     example("사람들은 그를 영웅이라고 부른다."),
     if([copula(current), ending(current, quotation(_)), not(has_subject(current)), can_leave(next, higher),
         either([case(next, obj), oblique(next), category(next, adverb),
                 [either([topic(next), case(next, 가)]), class(higher, call)]]),
         not(earlier(next, subject))]),
     then([drop, attach])).

rule(leave_addressee, clause,
     "Someone marked 에게 before a quotation or a request is the one it is said to.",
     example("그는 나에게 집에 가라고 말했다."),
     if([either([case(next, 에게), [case(next, 에), class(next, group), not(has_slot(current, 에))]]),
         either([within(current, stack, quotation(_)), ending(current, link(so_that)),
                 ending(current, nominal(_))]),
         either([not(has_slot(current, 에게)), filled(current, topic),
                 [ending(current, quotation(_)), asks_favour(current)],
                 ending(current, nominal(prospective))]),
         not([earlier(next, subject), earlier(next, topic)]),
         not([ending(second, link(and)), not(tensed(second)), not(orders(current))]),
         either([awaited(stack, next, slot(에게)),
                 [can_leave(next, higher), class(higher, communication)]])]),
     then([drop, attach])).

rule(leave_object, clause,
     "A predicate with no room for an object leaves it to one that has.",
     example("그는 책을 조용한 방에서 읽었다."),
     if([case(next, obj), either([not(admits_object(current, next)), filled(current, subject)]),
         can_leave(next, higher), not([class(current, motion), class(next, place)]),
         either([awaited(stack, next, object), adjective(current), copula(current),
                 filled(current, object)])]),
     then([drop, attach])).

rule(leave_after_comma, clause,
     "What stands before a comma belongs to the main clause rather than to a modifier.",
     example("학교에서, 새로 받은 책을 읽었다."),
     if([comma(next), not(ending(next, link(_))), can_leave(next, higher),
         not(within(current, stack, final(_, _)))]),
     then([drop, attach])).

rule(leave_sentence_adverb, clause,
     "A connective or a comment on the whole sentence belongs to the main clause.",
     example("그러나 비가 오는 날은 춥다."),
     if([either([adverb_class(next, connective), adverb_class(next, stance), category(next, interjection),
                 marker(next, relation(according_to)), case(next, vocative)]),
         not(word(next, 만약)), not(word(next, 만일)), not(word(next, 비록)), not(word(next, 일단)),
         can_leave(next, higher),
         either([not(earlier(next, topic)), adjective(current)])]),
     then([drop, attach])).

rule(leave_adverb_after_topic, clause,
     "An adverb of time, frequency or focus right after the topic belongs to the topic's clause.",
     example("그는 또한 책을 읽는 아이를 보았다."),
     if([category(next, adverb), topic(second), not(adjacent(next, current)), can_leave(next, higher),
         either([adverb_class(next, frequency), adverb_class(next, focus), adverb_class(next, when)]),
         either([within(current, stack, adnominal(_)), within(current, stack, nominal(_)),
                 ending(current, link(purpose))])]),
     then([drop, attach])).

rule(leave_question_word, clause,
     "왜 or 어디서 asks about the main clause, and not about a modifier in it.",
     example("왜 비싼 책을 샀어?"),
     if([either([word(next, 왜), [word(next, 어디), case(next, 에서), has_content(parent)]]),
         within(current, stack, adnominal(_)), can_leave(next, higher)]),
     then([drop, attach])).

rule(leave_deed_from_state, clause,
     "A modifier that says where its noun is, or what befell it, does not reach back to someone's deed.",
     example("그는 강을 건너 마을에 있는 집을 샀다."),
     if([ending(next, link(Link)), memberchk(Link, [and, sequence, cause]), can_leave(next, higher),
         ending(current, adnominal(_)), not(class(parent, agent)), not(class(parent, animal)),
         either([word_in(current, existence), is_passive(current)]), not(has_content(parent)),
         takes_object(next), earlier(next, object)]),
     then([drop, attach])).

rule(leave_description_of_topic, clause,
     "What is said of a topic with the copula is not joined to a verb that modifies a noun.",
     example("절반은 학생이고 취직한 사람은 적다."),
     if([ending(next, link(and)), copula(next), ending(current, adnominal(_)), not(adjective(current)),
         not(copula(current)), earlier(next, topic), can_leave(next, higher)]),
     then([drop, attach])).

rule(leave_from_adjective, clause,
     "An adjective that modifies a word takes only adverbs of degree and what its frame names.",
     example("그는 서울에서 큰 집을 샀다."),
     if([either([adjective(current), [copula(current), filled(current, complement)]]),
         either([ending(current, adnominal(_)), ending(current, link(manner))]), can_leave(next, higher),
         not([adverb_class(next, intensity), not(copula(current))]),
         not(word_in(next, more)), not(word_in(next, most)),
         not([case(next, 가), ending(current, adnominal(_)), not(copula(current))]), not(case(next, 보다)),
         not(marker(next, relation(as_much_as))),
         not([category(next, adverb), class(next, quality), not(copula(current))]),
         not([case(next, Slot), has_slot(current, Slot)]),
         not([either([case(next, 에), case(next, 에게)]), not(class(next, time)), not(focus(next, topic)),
              either([class(current, need), class(current, importance), class(current, safety)]),
              not(awaited(stack, next, slot(에게))), not([class(next, place), awaited(stack, next, slot(에))])]),
         not([case(next, 에서), either([filled(current, adverb), ranked(current)]),
              either([class(next, place), class(next, group), class(next, celestial), class(next, system)])]),
         not([ending(next, link(Link)), memberchk(Link, [and, or, extent]),
              either([adjective(next), copula(next)]), not(tensed(next)),
              either([not(earlier(next, subject)), not(case(second, 가))])]),
         not([ending(next, nominal(activity)), marker(next, none)]),
         not([ending(next, link(purpose)), word_in(current, suitability)]),
         not([ending(next, link(respect)),
              either([class(current, need), class(current, importance), word_in(current, suitability)])])]),
     then([drop, attach])).

rule(leave_before_subject, clause,
     "What precedes the subject of a modifier or a quotation belongs above it.",
     example("어제 내가 산 책을 잃었다."),
     if([has_subject(current), subjects_full(current), can_leave(next, higher),
         either([ending(current, adnominal(_)), ending(current, nominal(_))]),
         either([oblique(next), category(next, adverb), time_adverbial(next)]),
         either([category(next, adverb), time_adverbial(next), class(next, time),
                 [case(next, Slot), awaited(stack, next, slot(Slot))]]),
         not([word_in(next, present_time), tensed(higher), ending(current, adnominal(present))]),
         not(earlier(next, topic))]),
     then([drop, attach])).

rule(leave_governed_phrase, clause,
     "A phrase that a higher predicate's frame names, and this one's does not, is left to it.",
     example("그는 친구에게 어제 만든 빵을 주었다."),
     if([case(next, Slot), not(has_slot(current, Slot)),
         either([memberchk(Slot, [에게, 와]), [Slot = 에, class(next, agent)],
                 [memberchk(Slot, [에, 로]), has_subject(current)]]),
         not(ending(current, link(_))), not(class(next, time)), not(adjacent(next, current)),
         awaited(stack, next, slot(Slot))]),
     then([drop, attach])).

rule(leave_place_of_existence, clause,
     "A place before a modifier that needs none is where the modified noun exists.",
     example("마을에 빵을 굽는 가게가 있다."),
     if([case(next, 에), not(has_slot(current, 에)), not(class(next, time)), not(adjacent(next, current)),
         within(current, stack, adnominal(_)), not(word_in(current, existence)), exists_above(stack, next)]),
     then([drop, attach])).

rule(leave_setting, clause,
     "A phrase of time or place marked as a topic sets the scene for the main clause.",
     example("여름에는 바다에 가는 사람이 많다."),
     if([focus(next, topic), not(topic(next)), can_leave(next, higher),
         either([within(current, stack, adnominal(_)), within(current, stack, nominal(_)),
                 ending(current, link(purpose))])]),
     then([drop, attach])).

rule(leave_time_of_speech, clause,
     "A time or place right after the speaker is when or where it was said.",
     example("그는 회의에서 친구가 떠났다고 말했다."),
     if([within(current, stack, quotation(_)), can_leave(next, higher), earlier(next, topic),
         either([[has_subject(current), ending(current, quotation(_)), topic(second)],
                 [case(next, 에서), either([class(next, speech), class(next, document), word_in(next, forum)])],
                 [marker(next, relation(through)),
                  either([class(next, information), class(next, document)])]]),
         not(word_in(next, future_time)),
         either([time_adverbial(next),
                 [adverb_class(next, when), not(word_in(next, present_time)),
                  not(word_in(next, perfect_adverb)),
                  class(higher, cognition)],
                 case(next, 에서), case(next, 에게),
                 marker(next, relation(through))])]),
     then([drop, attach])).

rule(leave_dateline, clause,
     "A date right after the topic is the date of the main event.",
     example("대통령은 20일 서울을 방문한 손님을 만났다."),
     if([kind(next, date), time_adverbial(next), topic(second), can_leave(next, higher),
         not(within(current, stack, final(_, _)))]),
     then([drop, attach])).
