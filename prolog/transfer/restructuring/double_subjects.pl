:- encoding(utf8).
:- module(restructuring_double_subjects, [alike_in/4, has_such/4, topic_has/4, topic_owns/4]).
/** <module> A topic that stays the subject, though its clause has a subject of its own
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').
:- use_module('../adjuncts', [degree_adverb/1]).
:- use_module('../pronouns', [pronoun_for/2, pronoun_form/3]).

% 화성은 지구와 크기가 비슷하다: "Mars is similar to the Earth in size".
alike_in(_, _, Clause0, Clause) :-
    class_of(Clause0, likeness), topic_and_subject(Clause0, Topic, Respect0, Clause1),
    class_in(Respect0, [attribute, quantity]), unset(Respect0, slot, Free),
    set(Free, [role=manner, article=none, singular=true], Respect),
    foldl(add_part, [Topic, Respect], Clause1, Clause).

% 이 식당은 음식이 훌륭하다: "this restaurant has excellent food".
has_such(_, _, Clause0, Clause) :-
    is_adjective(Clause0), class_in(Clause0, [physical, good, bad, beauty, wealth, temperament]),
    \+ class_of(Clause0, bodily_state), has(Clause0, operators, Operators),
    subtract(Operators, [past, not, honorific, found, known], []),
    sense(Clause0, sense(Key, _, [Adjective], _, _)), \+ in_group(Adjective, predicative),
    topic_and_subject(Clause0, Topic, Owned0, Clause1), \+ class_in(Owned0, [human, time]),
    \+ part(Owned0, adnominal, _), \+ part(Clause0, level, _),
    take_parts(degree_adverb, Clause1, Adverbs, Clause2),
    set(Clause0, [parts=Adverbs, operators=[], role=adnominal], Plain),
    ( part(Clause0, standard, _) -> set(Plain, [compared=true], Quality) ; Quality = Plain ),
    add_part(Quality, Owned0, Owned1), set(Owned1, [role=object, slot=obj, focus=[]], Owned),
    verb_sense(Key, [have, slot(obj, [], [])], have, Have),
    set(Clause2, [sense=Have, graded_object=true], Clause3), foldl(add_part, [Topic, Owned], Clause3, Clause).

% 달은 작고 대기가 없다: the topic of the clause before "has no atmosphere".
topic_has(_, _, Clause0, Clause) :-
    has(Clause0, topic_before, Owner), plays(Clause0, existence), \+ part(Clause0, theme, _),
    \+ part(Clause0, location, _), take_part(subject, Clause0, Owned0, Clause1), has(Owned0, kind, common),
    \+ class_in(Owned0, [human, event]),
    ( part(Owned0, adnominal, _) -> has(Owned0, word, Word), in_group(Word, trait_noun) ; true ),
    set(Owned0, [role=object, slot=obj], Owned), add_part(Owned, Clause1, Clause2),
    verb_sense(있, [have, slot(obj, [], [])], have, Have),
    set(Clause2, [sense=Have, understood=Owner], Clause).

% 곤충은 다리가 여섯 개이고 몸이 …: "and their body".
topic_owns(_, _, Clause0, Clause) :-
    has(Clause0, topic_before, Owner), \+ plays(Clause0, existence), \+ part(Clause0, theme, _),
    take_part(subject, Clause0, Owned0, Clause1), has(Owned0, kind, common), \+ part(Owned0, _, _),
    class_in(Owned0, [body, attribute, price, part]), pronoun_for(Owner, Pronoun),
    pronoun_form(Pronoun, possessive, Possessive), set(Owned0, [article=Possessive], Owned),
    add_part(Owned, Clause1, Clause).

topic_and_subject(Clause0, Topic, Subject, Clause) :-
    take_part(theme, Clause0, Theme, Clause1), has(Theme, type, thing), \+ class_of(Theme, time),
    take_part(subject, Clause1, Subject, Clause), has(Subject, kind, common),
    \+ part(Subject, genitive, _), \+ part(Subject, determiner, _), \+ holds(Subject, focus, topic),
    set(Theme, [role=subject, slot=subject], Topic).
