:- encoding(utf8).
:- module(english_after_verb_rules, []).
/** <module> What follows a verb or an adjective

The current node is a clause with its head. What it does not take goes to the phrase above it.
*/
:- use_module('../../wasp/notation').
:- use_module(conditions).

rule(end_of_sentence, clause,
     "A full stop ends every clause, and so does \"he said\".",
     example("It rained."),
     if([either([not(category(next, _)), reporter(next),
                 [stopped(next), not([in(current, reporting), quote(next, opening), not(filled(current, quotation))])]])]),
     then([drop, attach])).

rule(speaker_after_verb, clause,
     "In \"said John\" and \"here comes John\" the subject follows its verb.",
     example("\"It is late,\" said John."),
     if([bare_noun(next), not(filled(current, subject)), not(linked(next)),
         either([role(current, reporter), [role(current, main), form(current, finite), not(could_be(current, bare)),
                                           not(filled(current, fronted)), in(current, precedes_subject)]])]),
     then([create(np, subject), attach(head)])).

rule(direct_speech, clause,
     "A verb of saying takes the sentence that a quotation mark opens.",
     example("He said, \"It is late.\""),
     if([quote(next, opening), in(current, reporting), either([paused(next), opens_clause(next)]), verb_ahead(next)]),
     then([create(clause, quotation)])).

rule(end_of_opening_phrase, clause,
     "What stands before the main clause ends where that begins.",
     example("If it rains, we will stay."),
     if([awaited(stack), not(joined(next)),
         either([[paused(next), not([in_list(next), same_form(current, next)]), not(prepositional(next)),
                  not([category(next, adjective), adjectival(current)])],
                 [paused(next), opens_clause(next)],
                 [opens_subject(next), before_subject(stack), not(spare_verb(next, current, stack)),
                  either([personal(next), filled(current, object), in(current, intransitive), passive(current),
                          adjectival(current)])],
                 [opens_predicate(next, finite), not(spare_verb(next, current, stack)), verb_ahead(next)]])]),
     then([drop, attach])).

rule(joined_verb, clause,
     "A verb after \"and\", or in a list, joins the nearest verb of the same form.",
     example("He sat down and read."),
     if([either([joined(next), [paused(next), either([listed_verb(next), word(next, then)])]]), same_form(current, next),
         not(better_above(current, next, stack)), not([role(current, coordinate), not(filled(current, subject)),
                                                       same_form(parent, next)])]),
     then([create(clause, coordinate)])).

rule(joined_adjective, clause,
     "An adjective after \"and\", or in a list, joins the one before.",
     example("The cat is fat and black."),
     if([adjectival(current), category(next, adjective), not(role(current, conjunct)),
         either([joined(next), paused(next)])]),
     then([create(clause, conjunct), attach(head)])).

rule(joined_clause, clause,
     "A clause after \"and\" or \"but\" joins the main clause, or a subordinate one that no comma has closed.",
     example("It rained, but we left."),
     if([joined(next), either([opens_clause(next), [category(next, wh), verb_ahead(next)], opens_predicate(next, bare)]),
         spare_verb(next, current, stack),
         either([outermost(current), [role(current, quotation), not(quote(next, closing)), not(filled(current, fronted))],
                 [role(current, link), filled(current, subject), either([not(paused(next)), awaited(stack)])],
                 [role(current, coordinate), awaited(stack), filled(current, subject)]])]),
     then([create(clause, coordinate)])).

rule(joined_subordinate, clause,
     "A subordinate clause may be joined to another.",
     example("He said that it rained and that we left."),
     if([joined(next), category(next, Category), opener(current, Category)]),
     then([create(clause, coordinate), attach(opener)])).

rule(joined_phrase, clause,
     "So may a phrase with a preposition, or an adverb.",
     example("He worked quickly and with care."),
     if([joined(next), not(opens_clause(next)), not(opens_predicate(next, _)),
         either([prepositional(next), category(next, adverb)]), phrase_type(next, Type)]),
     then([create(Type, oblique), attach(head)])).

rule(that_clause, clause,
     "A verb or an adjective takes a clause with \"that\".",
     example("He said that it rained."),
     if([category(next, that), not(joined(next)), not(filled(current, quotation)), not(opens_predicate(second, finite)),
         either([in(current, takes_clause), in(current, takes_person_and_clause), adjectival(current),
                 outermost(current), not(any_above(stack, takes_clause))])]),
     then([create(clause, quotation), attach(opener)])).

rule(bare_clause, clause,
     "A verb of saying or thinking takes a clause without \"that\".",
     example("I think he left."),
     if([either([opens_clause(next), heads_subject(next)]), not(joined(next)), not(paused(next)), spare_verb(next, current, stack),
         not(filled(current, quotation)), not(category(next, subordinator)), not(form(next, infinitive)),
         either([[in(current, takes_clause), not(filled(current, object)),
                  not([in(current, takes_person_and_clause), opens_subject(second), bare_noun(next), not(linked(second))])],
                 [in(current, takes_person_and_clause), either([personal_object(current), passive(current)])],
                 [adjectival(current), opens_subject(next),
                  either([class(current, mental), class(current, evaluative), class(current, clarity)])]]),
         either([opens_subject(next), word(current, say), word(current, think)])]),
     then([create(clause, quotation)])).

rule(indirect_question, clause,
     "A verb of asking or knowing takes a question.",
     example("I know where he lives."),
     if([in(current, takes_question), not(linked(next)), not(filled(current, quotation)), asks(next),
         either([not(word(next, when)), not(filled(current, object)), in(current, takes_person_and_clause)]),
         either([verb_ahead(next), form(second, infinitive)]), phrase_type(next, Type)]),
     then([create(clause, quotation), create(Type, fronted), attach(head)])).

rule(whether_clause, clause,
     "It takes \"whether\" and \"if\" too.",
     example("He asked whether it rained."),
     if([in(current, takes_question), not(linked(next)), not(filled(current, quotation)), category(next, subordinator),
         either([word(next, whether), word(next, if)]),
         either([not(filled(current, object)), in(current, takes_person_and_clause)])]),
     then([create(clause, quotation), attach(opener)])).

rule(adverbial_clause, clause,
     "A conjunction opens an adverbial clause. After a comma it belongs to a finite clause.",
     example("We left because it rained."),
     if([either([category(next, subordinator),
                 [category(next, wh), either([word(next, when), word(next, where)]), not(word(current, be))]]),
         not(preposition(next, _)), not([paused(next), dependent(current)]), not([joined(next), opens_clause(next)]),
         not([adjectival(current), role(current, complement), not(word(next, than)), not(word(next, as))]),
         category(second, _)]),
     then([create(clause, link), attach(opener)])).

rule(free_relative, clause,
     "A clause that opens with a question word may be an object, or follow a preposition.",
     example("He ate what she cooked."),
     if([either([asks(next), [category(next, subordinator), preposition(next, _)]]),
         either([verb_ahead(next), form(second, infinitive)]), not(joined(next)), not(paused(next)),
         either([preposition(next, _), [either([room_for_object(current), adjectival(current)]), not(word(next, which))]]),
         not(opener(current, wh)), phrase_type(next, Type)]),
     then([create(clause, object), create(Type, fronted), attach(head)])).

rule(time, clause,
     "A noun of time needs no preposition.",
     example("He left three days ago."),
     if([time_phrase(next), not(joined(next)), not([word(current, be), not(filled(current, object))]),
         not(word(current, spend))]),
     then([create(np, oblique), attach(head)])).

rule(object, clause,
     "A verb takes the noun phrase after it, and some take two.",
     example("She gave him a book."),
     if([bare_noun(next), not(linked(next)), room_for_object(current)]),
     then([create(np, object), attach(head)])).

rule(predicative_adjective, clause,
     "A linking verb takes an adjective, and some verbs take one after their object.",
     example("The news made him happy."),
     if([category(next, adjective), not(paused(next)), not(joined(next)), category(current, verb),
         not(filled(current, complement))]),
     then([create(clause, complement), attach(head)])).

rule(verb_as_object, clause,
     "Some verbs take an infinitive or an -ing form as their object.",
     example("He wants to go."),
     if([category(next, verb), not(linked(next)), not(filled(current, object)), not(passive(current)),
         either([[form(next, infinitive), in(current, takes_infinitive)], [form(next, ing), in(current, takes_gerund)],
                 [could_be(next, bare), either([word(current, help), word(current, go), word(current, come),
                                                [word(current, be), filled(current, subject)]])]])]),
     then([create(clause, object), attach(head)])).

rule(verb_as_complement, clause,
     "Some take a verb that is said of their object. An adjective, and \"be\", take an infinitive.",
     example("She asked him to go."),
     if([category(next, verb), not(linked(next)), not(filled(current, complement)),
         either([[form(next, infinitive), either([adjectival(current),
                                                  [word(current, be), not(filled(current, object))]])],
                 [either([filled(current, object), passive(current), filled(current, fronted)]),
                  either([[form(next, infinitive), in(current, takes_object_and_infinitive),
                           not([in(current, serves_purpose), filled(current, object), not(personal_object(current))])],
                          [could_be(next, bare), in(current, takes_object_and_verb)],
                          [form(next, ing), in(current, takes_object_and_gerund)],
                          [could_be(next, participle), in(current, takes_object_and_adjective)]])]])]),
     then([create(clause, complement), attach(head)])).

rule(participle_or_purpose, clause,
     "Any other infinitive is a purpose, and any other participle says what went with the action.",
     example("He left to buy bread."),
     if([category(next, verb), not(joined(next)), not(preposition(next, _)),
         either([form(next, infinitive), form(next, ing), form(next, participle),
                 [could_be(next, participle), prepositional(second)]]),
         not([paused(next), dependent(current)])]),
     then([create(clause, link), attach(head)])).

rule(oblique, clause,
     "A verb takes a phrase with a preposition that no noun has taken.",
     example("He slept in the garden."),
     if([prepositional(next), not(joined(next)), not([paused(next), dependent(current)]),
         not([adjectival(current), role(current, complement), filled(parent, object), not(governs(current, next)),
              not(preposition(next, than))]),
         phrase_type(next, Type)]),
     then([create(Type, oblique), attach(head)])).

rule(adverb, clause,
     "It takes adverbs, particles and interjections.",
     example("He ran quickly."),
     if([either([category(next, adverb), category(next, interjection), category(next, symbol)]), not(joined(next)),
         not([paused(next), dependent(current)])]),
     then([attach(adverb)])).

rule(floating_word, clause,
     "\"Each\", \"myself\" and a closing \"why\" are adverbs.",
     example("I drew it myself."),
     if([not(linked(next)), either([reflexive(next), word(next, each), [category(next, wh), not(verb_ahead(next))]])]),
     then([attach(adverb)])).

rule(stranded_preposition, clause,
     "A preposition with no noun waits for the question word or the relative.",
     example("Who are you afraid of?"),
     if([category(next, preposition), not(linked(next))]),
     then([attach(stranded)])).

rule(tag_question, clause,
     "The main clause takes a tag.",
     example("It is late, isn't it?"),
     if([category(next, tag), outermost(current)]),
     then([attach(tag)])).

rule(clause_after_comma, clause,
     "A comma or a dash alone may join two main clauses.",
     example("It was late, we left."),
     if([outermost(current), paused(next), not(joined(next)), verb_ahead(next),
         either([opens_clause(next), opens_predicate(next, bare), [asks(next), inverted(third)]])]),
     then([create(clause, coordinate)])).

rule(comment_clause, clause,
     "\"Which\" after a comma may speak of the whole clause.",
     example("He left early, which was rude."),
     if([outermost(current), category(next, wh), in(next, relative), verb_ahead(next)]),
     then([create(clause, link), attach(opener)])).

rule(afterthought, clause,
     "A noun phrase or an adjective after a comma is an aside, or the person addressed.",
     example("Come here, Tom."),
     if([outermost(current), either([paused(next), joined(next)]), either([bare_noun(next), category(next, adjective)]),
         not(opens_subject(next)),
         phrase_type(next, Type)]),
     then([create(Type, aside), attach(head)])).

recovery(stray_verb, clause,
     "A verb that nothing accounts for is joined to the main clause.",
     example("He arrived is."),
     if([outermost(current), category(next, verb)]),
     then([create(clause, coordinate), attach(head)])).

recovery(stray_clause, clause,
     "So is a clause.",
     example("He broke it we arrived."),
     if([outermost(current), opens_subject(next)]),
     then([create(clause, coordinate)])).

recovery(stray_phrase, clause,
     "A phrase that fits nowhere is kept in the main clause, so that no word is lost.",
     example("He broke the glass the plate."),
     if([outermost(current), phrase_type(next, Type)]),
     then([create(Type, fragment), attach(head)])).

rule(end_of_clause, clause,
     "Anything else ends the clause.",
     example("He wants to go, but we stay."),
     if([]),
     then([drop, attach])).
