:- encoding(utf8).
:- module(respelling, [with_respellings/2]).
/** <module> Brackets that only respell

In 스펜서(Spencer) and 존 그랜트(John Grant) the bracket gives the English of the words before it, so
they become one morpheme with the note respelled(English). Hanja in brackets only repeat their word,
and are dropped. Every other bracket stays.
*/
:- use_module('../../meaning/senses').
:- use_module('../unknown_words', [sounds_alike/2]).
:- use_module(stream).

with_respellings(Stream0, Stream) :- foldl(respelled, Stream0, [], Backward), reverse(Backward, Stream).

respelled(Morpheme, Earlier0, [New|Earlier]) :-
    Morpheme = m(Key, Tag, Form, Place, Notes0),
    select(bracket(_, Inside), Notes0, Notes),
    (   forall(member(Item, Inside), tag(Item, 'SH'))
    ->  New = m(Key, Tag, Form, Place, Notes), Earlier = Earlier0
    ;   latin(Inside, English, Count),
        spelling([Morpheme|Earlier0], Count, English, Korean, Earlier),
        New = m(Korean, 'NNP', Korean, Place, [respelled(English)|Notes])
    ),
    !.
respelled(Morpheme, Earlier, [Morpheme|Earlier]).

latin([First|Others], English, Count) :-
    tag(First, 'SL'), foreign_text([First|Others], English), \+ sub_atom(English, _, _, _, ','),
    place(First, From), last([First|Others], Last), place(Last, To), Count is To - From + 1.

% As many Korean words as English ones are likeliest, then one more, then fewer.
spelling(Backward, Count, English, Korean, Earlier) :-
    More is Count + 1, numlist(1, Count, Up), reverse(Up, [Count|Fewer]),
    member(Words, [Count, More|Fewer]),
    last_words(Backward, Words, Forms, Earlier), reverse(Forms, Spelling),
    atomic_list_concat(Spelling, Korean),
    (   first_sense(Korean, [name, noun], Sense), sense_template(Sense, Template),
        atomic_list_concat(Template, ' ', Own), downcase_atom(Own, Same), downcase_atom(English, Same)
    ;   sounds_alike(Korean, English)
    ),
    !.

last_words(Earlier, 0, [], Earlier) :- !.
last_words([Morpheme|Backward], Words, [Form|Forms], Earlier) :-
    tag(Morpheme, Tag), ( noun_tag(Tag) ; memberchk(Tag, ['MAG', 'IC', 'MM']) ), !,
    form(Morpheme, Form),
    (   Backward = [Before|_], same_word(Before, Morpheme), tag(Before, Own), \+ punctuation_tag(Own)
    ->  Left = Words
    ;   Left is Words - 1
    ),
    last_words(Backward, Left, Forms, Earlier).
