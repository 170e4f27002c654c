:- encoding(utf8).
:- module(transfer_pronouns,
          [ pronoun_phrase/4,           % +Frame, +Case, +Env, -Phrase
            personal/3,                 % +Pronoun, +Case, -Phrase
            pronoun_for/2,              % +Referent, -Pronoun
            pronoun_form/3,             % +Pronoun, +Case, -Word
            own_pronoun/2,              % +Env, -Pronoun
            asks_what/1                 % +Frame
          ]).
/** <module> Pronouns

A personal pronoun is named by its subject form. Case is subject, object, possessive, independent
(mine) or reflexive.
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(words).

forms('I', first, me, my, myself).
forms(we, plural, us, our, ourselves).
forms(you, plural, you, your, yourself).
forms(he, singular, him, his, himself).
forms(she, singular, her, her, herself).
forms(it, singular, it, its, itself).
forms(they, plural, them, their, themselves).

pronoun_form(Pronoun, independent, Word) :- !,
    memberchk(Pronoun-Word, ['I'-mine, we-ours, you-yours, he-his, she-hers, it-its, they-theirs]).
pronoun_form(Pronoun, Case, Word) :-
    forms(Pronoun, _, Object, Possessive, Reflexive),
    memberchk(Case-Word, [subject-Pronoun, object-Object, possessive-Possessive, reflexive-Reflexive]).

personal(Pronoun, Case, np{head:[Word], number:singular, agreement:Agreement, pronoun:Pronoun}) :-
    forms(Pronoun, Agreement, _, _, _), pronoun_form(Pronoun, Case, Word).

%!  pronoun_for(+Referent, -Pronoun) is det.
%   A person whose sex is not known is "he" if named, and "they" otherwise.
pronoun_for(Referent, Pronoun) :-
    (   plays(Referent, personal), sense(Referent, Sense), sense_template(Sense, [Own])
    ->  ( has(Referent, plural), plural_pronoun(Own, Plural) -> Pronoun = Plural ; Pronoun = Own )
    ;   has(Referent, type, clause) -> Pronoun = it
    ;   ( has(Referent, plural) ; sense_has(Referent, plural) ) -> Pronoun = they
    ;   has(Referent, generic), has(Referent, kind, common), \+ sense_has(Referent, mass) -> Pronoun = they
    ;   sense_has(Referent, female) -> Pronoun = she
    ;   class_of(Referent, human)
    ->  (   (   sense_has(Referent, male)
            ;   has(Referent, kind, Kind), memberchk(Kind, [name, literal])
            ;   class_in(Referent, [official, ruler, title])
            )
        ->  Pronoun = he
        ;   Pronoun = they
        )
    ;   sense_has(Referent, guessed(_)), has(Referent, kind, name), class_of(Referent, anything),
        \+ class_of(Referent, place)
    ->  Pronoun = he
    ;   Pronoun = it
    ).

plural_pronoun('I', we). plural_pronoun(he, they). plural_pronoun(she, they). plural_pronoun(it, they).

%!  own_pronoun(+Env, -Pronoun) is det.
%   The pronoun of the clause's subject.
own_pronoun(Env, Pronoun) :- value(Env, self, you, Pronoun).

%!  pronoun_phrase(+Frame, +Case, +Env, -Phrase) is det.
pronoun_phrase(Frame, Case, Env, Phrase) :-
    has(Frame, at, At),
    (   has(Frame, word, 그), has(Frame, marker, Marker),
        memberchk(Marker,
                  [case(에), relation(about), relation(depending_on), modifier(due_to), relation(due_to)])
    ->  personal(it, Case, Plain)
    ;   plays(Frame, personal)
    ->  pronoun_for(Frame, Pronoun), personal(Pronoun, Case, Plain)
    ;   plays(Frame, reflexive), Case == object, has(Env, onlooker, Pronoun)       % 자신을 구한 사람을 만났다
    ->  personal(Pronoun, object, Plain)
    ;   plays(Frame, reflexive)
    ->  ( has(Env, self, it), has(Env, person, Pronoun) -> true ; own_pronoun(Env, Pronoun) ),
        ( Case == object -> Form = reflexive ; Form = Case ),
        personal(Pronoun, Form, Plain)
    ;   english(Frame, Env, Words0),
        other_pronoun(Frame, Env, Words0, Words1),
        ( ( has(Frame, plural) ; sense_has(Frame, plural) ) -> Number = plural ; Number = singular ),
        ( Case == possessive -> possessive(Words1, Words) ; Words = Words1 ),
        Plain = np{head:Words, number:singular, agreement:Number}
    ),
    set(Plain, [at=At], Phrase).

possessive([who], [whose]) :- !.
possessive([this], [its]) :- !.
possessive([that], [its]) :- !.
possessive(Words, [Words, possessive]).

other_pronoun(Frame, Env, [Word], Words) :-
    plays(Frame, wh), indefinite(Word, Some, Any, Every),
    (   has(Frame, free_choice)
    ->  ( has(Env, negative, true) -> Words = [Any] ; Word == when -> Words = [Every] ; Words = [Any] )
    ;   holds(Frame, focus, also), has(Env, negative, true) -> Words = [Any]
    ;   \+ has(Env, question, true), Words = [Some]
    ),
    !.
other_pronoun(_, Env, [how, many, Unit], [a, few, Unit]) :- \+ has(Env, question, true), !.
other_pronoun(Frame, _, [Adverb], [Determiner, place]) :-
    has(Frame, slot, Slot), memberchk(Slot, [subject, obj]),
    memberchk(Adverb-Determiner, [here-this, there-that]), !.
other_pronoun(Frame, _, [Singular], [Plural]) :-
    has(Frame, plural), memberchk(Singular-Plural, [this-these, that-those]), !.
other_pronoun(Frame, _, [all], [Word]) :-
    has(Frame, word, 모두), \+ part(Frame, _, _), has(Frame, slot, Slot), !,
    ( Slot == obj, \+ has(Frame, marker, case(obj)) -> Word = everything ; Word = everyone ).
other_pronoun(_, _, Words, Words).

indefinite(who, someone, anyone, everyone).
indefinite(what, something, anything, everything).
indefinite(where, somewhere, anywhere, everywhere).
indefinite(when, sometime, anytime, always).

%!  asks_what(+Frame) is semidet.
%   Frame is, or is modified by, a question word.
asks_what(Frame) :-
    (   plays(Frame, wh) -> \+ holds(Frame, focus, also), \+ has(Frame, free_choice)
    ;   has(Frame, count, vague(Sense)) -> sense_role(Sense, wh)
    ;   has(Frame, type, modifier), sense(Frame, Sense), sense_template(Sense, [Word|_]),
        in_group(Word, wh_adverb)
    ->  true
    ;   has(Frame, word, 어떠하) -> true
    ;   has(Frame, word, 어떻) -> true
    ;   has(Frame, role, adnominal), is_adjective(Frame), part(Frame, adverb, Part), asks_what(Part) -> true
    ;   \+ is_clause(Frame), part(Frame, Role, Part),
        memberchk(Role, [determiner, count, genitive, compound, adverb, adnominal]), asks_what(Part)
    ->  true
    ).
