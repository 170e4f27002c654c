:- encoding(utf8).
:- module(mirac_edits,
          [ edited/3,                   % +Text0, +Edits, -Text
            figure_edit/4,              % +Detail, +Source, +Target, -Edit
            translation/3,              % +Source, +Target, -Word
            replacement/4,              % +Text, +Word, +Wanted, -Edit
            exchanged/6,                % +Text, +Words, +Verb, +One, +Other, -Edits
            sentence_place/4            % +Text, +Number, -From, -To
          ]).
/** <module> Edits of a translation, in any language

An edit is edit(From, To, Text): those characters give way to Text.
*/
:- use_module('../dprolog/ext').
:- use_module('../meaning/features').
:- use_module('../meaning/figures').
:- use_module(english_edits).

%!  edited(+Text0, +Edits, -Text) is det.
%   An edit that overlaps an earlier one is left out.
edited(Text0, Edits, Text) :-
    sort(Edits, Sorted), pieces(Sorted, Text0, 0, Pieces), atomics_to_string(Pieces, Text).

pieces([], Text, At, [Rest]) :- sub_string(Text, At, _, 0, Rest).
pieces([edit(From, To, New)|Edits], Text, At, Pieces) :-
    (   From >= At
    ->  between_places(Text, At, From, Kept), Pieces = [Kept, New|More], pieces(Edits, Text, To, More)
    ;   pieces(Edits, Text, At, Pieces)
    ).

between_places(Text, From, To, Part) :- Length is To - From, sub_string(Text, From, Length, _, Part).

%!  sentence_place(+Text, +Number, -From, -To) is semidet.
%   With the tab before it, or for the first the one after.
sentence_place(Text, Number, From, To) :-
    findall(At, sub_string(Text, At, 1, _, "\t"), [First|Tabs]), string_length(Text, End),
    (   Number =:= 1 -> From = 0, To is First + 1
    ;   append([0, First|Tabs], [End], Places), nth1(Number, Places, From), nth0(Number, Places, To)
    ).

		 /* Numbers */

%!  figure_edit(+Detail, +Source, +Target, -Edit) is semidet.
%   Target gets Source's value, and where that is what differs its unit.
figure_edit(_, Source, Target, edit(From, To, Month)) :-
    has(Target, unit, calendar_month), \+ has(Target, written, digits), !,
    _{language:Language, from:From, to:To} :< Target, has(Source, values, [Number|_]),
    once(number_word(Language, month, Name, Number)), capitalised(Name, Month).
figure_edit(Detail, Source, Target, edit(From, To, New)) :-
    _{language:Language, from:From, to:End, text:Text, values:[Wrong|_], unit:Unit} :< Target,
    has(Source, values, [Value0|_]), has(Source, unit, Own),
    (   Unit == clock, Value0 > 12, sub_string(Text, _, _, _, "m") -> Value is Value0 - 12 ; Value = Value0 ),
    written_number(Language, Value, Number),
    (   ( Detail == unit ; Own \== Unit, ext(unit_size(Own, _, _)), ext(unit_size(Unit, _, _)) )
    ->  To = End, unit_word(Language, Own, Value, Name), atomics_to_string([Number, Name], New)
    ;   Unit == ordinal, Language == en
    ->  To = End, ordinal_suffix(Value, Suffix), atomics_to_string([Value, Suffix], New)
    ;   numeral_length(Language, Text, Wrong, Length), To is From + Length, New = Number
    ).

% The shortest start of a figure that has its whole value: its unit is left alone.
numeral_length(Language, Text, Value, Length) :-
    sub_string(Text, 0, Length, _, Start), text_figures(Language, Start, [Figure]),
    has(Figure, values, [Own|_]),
    ( Own =:= Value ; Value < 24, Own + 12 =:= Value ), !.

written_number(Language, Value, Text) :-
    integer(Value), member(Times, [1000000000000, 1000000000, 100000000, 1000000, 10000]),
    Value >= Times, Value * 100 mod Times =:= 0, number_word(Language, times, Name, Times), Language \== de,
    !,
    Factor is Value rdiv Times, written_number(Language, Factor, Digits),
    (   Language == ko -> atomics_to_string([Digits, Name], Text)
    ;   atomics_to_string([Digits, " ", Name], Text)
    ).
written_number(Language, Value, Text) :-
    (   \+ integer(Value) -> Float is float(Value), format(string(Plain), "~w", [Float])
    ;   Value < 2200 -> number_string(Value, Plain)
    ;   format(string(Plain), "~D", [Value])
    ),
    (   Language == de
    ->  string_chars(Plain, Chars), maplist(german_mark, Chars, Marks), string_chars(Text, Marks)
    ;   Text = Plain
    ).

german_mark(Char, Mark) :- ( memberchk(Char-Other, [(',')-'.', '.'-(',')]) -> Mark = Other ; Mark = Char ).

unit_word(Language, Unit, Value, Text) :-
    once(number_word(Language, unit, Name, Unit)),
    (   Language == ko -> Text = Name
    ;   Language == en, Value =\= 1, \+ memberchk(Unit, [won, yen, yuan, baht, celsius, fahrenheit])
    ->  inflected(plural, Name, Plural), atom_concat(' ', Plural, Text)
    ;   Language == de -> capitalised(Name, Noun), atom_concat(' ', Noun, Text)
    ;   atom_concat(' ', Name, Text)
    ).

		 /* Words */

%!  translation(+Source, +Target, -Word) is nondet.
%   The dictionary's words for Source in Target's language.
translation(Source, Target, Word) :-
    has(Target, language, en), has(Source, gloss, Gloss), Gloss \== '',
    ( holds(Source, arguments, collocate-_), atomic_list_concat([Word, _|_], ' ', Gloss) ; Word = Gloss ).
translation(Source, Target, Word) :-
    has(Target, language, th), has(Source, word, Lemma), has(Source, pos, Pos),
    ext(en_th(Lemma, Pos, [Word|_], _, _)),
    \+ sub_atom(Word, _, _, _, '_').
translation(Source, Target, Word) :-
    has(Target, language, ko), has(Target, type, referent), has(Source, word, Lemma),
    member(Part, [name, noun]),
    once(ext(entry(Word, Part, [Lemma], _, _))).

%!  replacement(+Text, +Word, +Wanted, -Edit) is semidet.
%   Wanted takes Word's place, in its form.
replacement(Text, Word, Wanted, Edit) :-
    has(Word, language, en), !, english_replacement(Text, Word, Wanted, Edit).
replacement(_, Word, Wanted, edit(From, To, New)) :-
    _{language:Language, from:From, to:To, text:Written, word:Lemma} :< Word,
    (   Language == ko
    ->  has(Word, type, referent), string_concat(Lemma, Particles, Written),
        with_particles(Wanted, Particles, New)
    ;   New = Wanted
    ).

% A postposition has one form after a consonant and another after a vowel.
with_particles(Noun, Particles, Text) :-
    sub_atom(Noun, _, 1, 0, Last), char_code(Last, Code), Coda is (Code - 0xAC00) mod 28,
    (   between(0xAC00, 0xD7A3, Code),
        member(Closed-Open, ["으로"-"로", "이다"-"다", "은"-"는", "을"-"를", "과"-"와", "이"-"가"]),
        member(Old, [Closed, Open]), string_concat(Old, Rest, Particles),
        ( Closed == "이" -> Rest == "" ; true )
    ->  ( ( Coda =:= 0 ; Coda =:= 8, Open == "로" ) -> Form = Open ; Form = Closed ),
        atomics_to_string([Noun, Form, Rest], Text)
    ;   atomics_to_string([Noun, Particles], Text)
    ).

%!  exchanged(+Text, +Words, +Verb, +One, +Other, -Edits) is semidet.
%   Two participants change places. German would need their cases changed too.
exchanged(Text, Words, Verb, One, Other, Edits) :-
    has(Verb, language, Language), phrase_place(Words, One, Place1), phrase_place(Words, Other, Place2),
    (   Language == en -> english_exchange(Text, Verb, One-Place1, Other-Place2, Edits)
    ;   Language == th
    ->  Place1 = From1-To1, Place2 = From2-To2, between_places(Text, From1, To1, First),
        between_places(Text, From2, To2, Second),
        Edits = [edit(From1, To1, Second), edit(From2, To2, First)]
    ;   Language == ko, has(One, arguments, []), has(Other, arguments, []), has(One, word, First),
        has(Other, word, Second),
        replacement(Text, One, Second, Edit1), replacement(Text, Other, First, Edit2), Edits = [Edit1, Edit2]
    ).

phrase_place(Words, Head, From-To) :-
    findall(Start-End, ( within(Words, Head, Word), has(Word, from, Start), has(Word, to, End) ), Places),
    pairs_keys_values(Places, Starts, Ends), min_list(Starts, From), max_list(Ends, To).

within(_, Word, Word).
within(Words, Head, Word) :-
    has(Head, id, Id), member(Part, Words), has(Part, head, Id), \+ has(Part, type, function),
    within(Words, Part, Word).
