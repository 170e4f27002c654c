:- encoding(utf8).
:- module(english_noun_phrase_rules, []).
/** <module> What follows a noun

The current node is a noun group. What it does not take goes to the noun or the verb above it.
*/
:- use_module('../../wasp/notation').
:- use_module(conditions).

rule(end_of_last_noun, np,
     "A full stop ends the noun phrase, and so does \"he said\".",
     example("I saw the man."),
     if([either([not(category(next, _)), stopped(next), reporter(next)])]),
     then([drop, attach])).

rule(of_phrase, np,
     "\"Of\" belongs to the noun before it.",
     example("He is the king of Spain."),
     if([preposition(next, of), prepositional(next), not(asks(next)), not(paused(next)), not(joined(next)), not(personal(current)),
         not([role(current, object), governs(parent, next), class(current, agent)]), phrase_type(next, Type)]),
     then([create(Type, oblique), attach(head)])).

rule(end_before_subject, np,
     "An opening phrase ends where the subject begins.",
     example("In 1981, John and Mary left."),
     if([opens_subject(next), not(joined(next)), not(role(current, subject)), before_subject(stack),
         not(spare_verb(next, current, stack))]),
     then([drop, attach])).

rule(joined_noun, np,
     "A noun after \"and\", or in a list, joins the noun that it is most like, unless it starts a clause.",
     example("I saw cats, dogs and birds."),
     if([bare_noun(next), either([joined(next), [paused(next), in_list(next), not(explains(next, current))]]),
         not(role(current, conjunct)),
         not([opens_clause(next), spare_verb(next, current, stack), not(in_subject(current, stack)),
              not([preposition(current, between), not(filled(current, conjunct))])]),
         not([kind(current, date), not(kind(next, date)), not(joined(next))]),
         not(closer_match(parent, current, next)), not([role(current, apposition), joined(next), paused(next)])]),
     then([create(np, conjunct), attach(head)])).

rule(joined_after_adverb, np,
     "An adverb may stand between \"and\" and the noun.",
     example("He studied art and also history."),
     if([category(next, adverb), joined(next), bare_noun(second), not(linked(second)), not(opens_subject(second)),
         not(role(current, conjunct))]),
     then([create(np, conjunct), attach(adverb), attach(head)])).

rule(apposition_after_adverb, np,
     "Or between a comma and a noun in apposition.",
     example("Music is an art, not a science."),
     if([category(next, adverb), paused(next), not(joined(next)), bare_noun(second), not(linked(second)),
         not(opens_subject(second)), not(personal(current))]),
     then([create(np, apposition), attach(adverb), attach(head)])).

rule(question_after_preposition, np,
     "A preposition after a noun may govern a question.",
     example("He has no idea of where they live."),
     if([asks(next), either([preposition(next, of), preposition(next, about)]),
         not(paused(next)), not(word(next, which)), not(word(next, who)),
         either([verb_ahead(next), form(second, infinitive)]),
         not(personal(current)), not(whose(next)), phrase_type(next, Type)]),
     then([create(clause, oblique), create(Type, fronted), attach(head)])).

rule(relative_clause, np,
     "\"Who\", \"which\" or \"where\" opens a relative clause.",
     example("I saw the man who left."),
     if([category(next, wh), not(joined(next)), either([verb_ahead(next), form(second, infinitive)]), relates(next, current),
         not([role(current, object), in(parent, takes_person_and_clause), not(paused(next)),
              either([personal(current), kind(current, name)])]),
         not(inverted(third)), not(better_antecedent(parent, current, next))]),
     then([create(clause, relative), attach(fronted)])).

rule(that_relative, np,
     "So does \"that\", unless a verb above is waiting for its clause.",
     example("I saw the book that he wrote."),
     if([category(next, that), not(joined(next)), not(personal(current)),
         either([opens_predicate(second, finite), in(current, has_content),
                 [not([role(current, object), in(parent, takes_person_and_clause)]),
                  not([not(role(current, object)), not(role(current, subject)), higher_takes_clause(current, stack)]),
                  not(time_phrase(current))]])]),
     then([create(clause, relative), attach(opener)])).

rule(contact_relative, np,
     "A subject and a spare verb straight after a noun are a relative clause.",
     example("The book he wrote is good."),
     if([opens_subject(next), not(linked(next)), not(personal(current)), not(kind(current, name)), not(kind(current, date)),
         spare_verb(next, current, stack), not([role(current, object), in(parent, takes_person_and_clause), class(current, agent)]),
         not([time_phrase(current), not(word(current, time))]), not(role(current, fronted))]),
     then([create(clause, relative)])).

rule(reduced_relative, np,
     "A participle modifies the noun before it, unless it is the verb that the clause is waiting for.",
     example("The car made in Japan is fast."),
     if([category(next, verb), not(joined(next)), not(preposition(next, _)), not(personal(current)),
         not(role(current, fronted)),
         either([[form(next, ing), either([not(paused(next)), in_subject(current, stack)]),
                  not([role(current, object), in(parent, takes_object_and_gerund)])],
                 [could_be(next, participle), reduced(next, current, stack),
                  not([form(next, finite), awaited(stack), bare_noun(second), not(in(next, takes_object_and_name))])]])]),
     then([create(clause, relative), attach(head)])).

rule(infinitive_after_noun, np,
     "Some nouns take an infinitive, and any does after a superlative or inside a subject.",
     example("He has the right to vote."),
     if([form(next, infinitive), not(linked(next)), not(personal(current)),
         either([in(current, noun_with_infinitive), graded(current), in_subject(current, stack)]),
         not([role(current, object), in(parent, takes_object_and_infinitive), class(current, agent)])]),
     then([create(clause, relative), attach(head)])).

rule(adjective_after_noun, np,
     "An adjective follows \"something\", or any noun if it has a phrase of its own.",
     example("I want something cold."),
     if([category(next, adjective), not(joined(next)), not(personal(current)), not(preposition(next, _)),
         either([in(current, indefinite_pronoun), [prepositional(second), not(paused(second))],
                 [in(next, raising_adjective), form(second, infinitive)],
                 in_subject(current, stack)]),
         not([role(current, object), in(parent, takes_object_and_adjective), not(in(current, indefinite_pronoun))])]),
     then([create(clause, relative), attach(head)])).

rule(prepositional_modifier, np,
     "A noun takes a preposition that it governs, one that prefers nouns, and any before the clause's verb.",
     example("The man in the garden read a book about birds."),
     if([prepositional(next), not(asks(next)), not(joined(next)), not(personal(current)),
         either([not(paused(next)), preposition(next, 'such as'), preposition(next, including)]),
         either([governs(current, next), in_subject(current, stack), role(current, apposition),
                 role(current, fragment), [role(current, object), word(parent, be), not(existential(parent))],
                 [preposition_in(next, prefers_noun), kind(current, common), not(class(next, time)),
                  not([clause_above(stack, Verb), governs(Verb, next)]),
                  not([preposition(next, for), either([class(next, agent), category(next, verb)])])],
                 [before_subject(stack), not(clause_headed_above(stack))]]),
         phrase_type(next, Type)]),
     then([create(Type, oblique), attach(head)])).

rule(apposition, np,
     "A noun phrase after a comma, or a name or a quotation straight after a noun, says the same again.",
     example("Paris, the capital, is large."),
     if([bare_noun(next), not(joined(next)), not(personal(current)), not(personal(next)), not(time_phrase(next)),
         not(opens_subject(next)),
         either([[paused(next), not(role(current, conjunct)), not(better_antecedent(parent, current, next)),
                  not([role(current, apposition), in_list(current)])],
                 [not(paused(next)), either([quote(next, opening), kind(next, name), kind(next, date)]),
                  not([role(current, object), room_for_two(parent)])]])]),
     then([create(np, apposition), attach(head)])).

rule(reflexive_or_etc, np,
     "\"Himself\" may stress a subject, and \"etc.\" closes a list.",
     example("The king himself came."),
     if([either([[reflexive(next), not(linked(next)), role(current, subject)], [in(next, follows_noun), paused(next)]])]),
     then([attach(adverb)])).

rule(end_of_noun_phrase, np,
     "Anything else ends the noun phrase.",
     example("The man left."),
     if([]),
     then([drop, attach])).
