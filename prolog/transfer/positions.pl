:- encoding(utf8).
:- module(transfer_positions,
          [ determined/4,               % +Words, +Number, +Phrase0, -Phrase
            before/4,                   % +Words, +Features, +Phrase0, -Phrase
            after/4                     % +Words, +Feature, +Phrase0, -Phrase
          ]).
/** <module> The positions around an English noun

Each puts words into a noun phrase, and notes what they mean for its article and number.
*/
:- use_module('../meaning/features').

determined(Words, Number, Phrase0, Phrase) :-
    value(Phrase0, determiner, [], Inner),
    set(Phrase0, [determiner=[Words, Inner], determined=true], Phrase1),
    (   ( Number == open ; has(Phrase0, counted) ) -> Phrase = Phrase1
    ;   set(Phrase1, [counted=Number], Phrase)
    ).

before(Words, Features, Phrase0, Phrase) :-
    value(Phrase0, before, [], Inner), set(Phrase0, [before=[Words, Inner]|Features], Phrase).

after(Words, Feature, Phrase0, Phrase) :-
    add(Phrase0, after, [Words], Phrase1), set(Phrase1, [Feature=true], Phrase).
