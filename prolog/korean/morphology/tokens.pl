:- encoding(utf8).
:- module(korean_tokens, [text_words/2]).
/** <module> Cuts text into words, and a word into runs of Hangul and other tokens
*/
:- set_prolog_flag(optimise, true).

%!  text_words(+Text, -Words) is det.
%   Words has Form-Tokens for each stretch between white space. A token is hangul(Run) or
%   symbol(Form, Tag).
text_words(Text, Words) :-
    string_codes(Text, Codes),
    words(Codes, Words).

words([], []).
words([Code|Codes], Words) :-
    (   kind(Code, space)
    ->  words(Codes, Words)
    ;   up_to_space([Code|Codes], Word, Rest),
        atom_codes(Form, Word),
        tokens(Word, Plain), with_abbreviations(Plain, Rest, Tokens),
        Words = [Form-Tokens|More],
        words(Rest, More)
    ).

up_to_space([Code|Codes], [Code|Word], Rest) :-
    ( Code > 0x3000 -> true ; \+ kind(Code, space) ),
    !,
    up_to_space(Codes, Word, Rest).
up_to_space(Rest, [], Rest).

tokens([], []).
tokens([Code|Codes], [Token|Tokens]) :-
    kind(Code, Kind),
    once(token(Kind, Code, Tag, More, Codes, Rest)),
    atom_codes(Form, [Code|More]),
    (   Tag == hangul -> Token = hangul(Form) ; Token = symbol(Form, Tag) ),
    tokens(Rest, Tokens).

%   In mid-sentence, the full stop of U.S., Mr. or Inc. belongs to its word.
with_abbreviations([], _, []).
with_abbreviations([Token|Tokens0], Later, Tokens) :-
    (   Token = symbol(Short, 'SL'), Tokens0 = [symbol('.', _)|Rest],
        ( Rest == [] -> Later = [_, _|_] ; Rest = [Next|_], Next \= symbol(_, 'SS') ),
        abbreviation(Short)
    ->  atom_concat(Short, '.', Form), Tokens = [symbol(Form, 'SL')|More]
    ;   Rest = Tokens0, Tokens = [Token|More]
    ),
    with_abbreviations(Rest, Later, More).

abbreviation(Short) :-
    atomic_list_concat(Parts, '.', Short),
    forall(member(Part, Parts), ( atom_length(Part, Length), Length =< 4 )).

%   token(+Kind, +First, -Tag, -MoreCodes)//
token(hangul, _, hangul, Codes) --> run(hangul, Codes).
token(hanja, _, 'SH', Codes) --> run(hanja, Codes).
token(jamo, _, 'SW', Codes) --> run(jamo, Codes).
token(Kind, First, 'SL', Codes) -->
    { Kind == letter ; Kind == digit },
    address(First, Codes).
token(letter, _, 'SL', Codes) --> latin(Codes).
token(digit, _, 'SN', Codes) --> number(Codes).
token(other, 0'%, 'SL', Codes) --> percent_placeholder(Codes).
token(other, 0'{, 'SL', Codes) --> braces(Codes).
token(other, 0'$, 'SL', [0'{|Codes]) --> "{", braces(Codes).
token(other, 0'., 'SE', [0'.|Codes]) --> ".", same(0'., Codes).
token(other, 0'…, 'SE', Codes) --> same(0'…, Codes).
token(other, Code, Tag, []) --> { punctuation(Tag, Marks), memberchk(Code, Marks) }.
token(_, _, 'SW', Codes) --> modifiers(Codes).

punctuation('SF', `.?!。？！．`).
punctuation('SP', `,·:;/、，：；ㆍ・‧`).
punctuation('SS', `"'()[]{}<>“”‘’「」『』《》〈〉【】〔〕（）«»—―\``).
punctuation('SO', `-~–∼～‐`).

run(Kind, [Code|Codes]) --> [Code], { kind(Code, Kind) }, !, run(Kind, Codes).
run(_, []) --> [].

same(Code, [Code|Codes]) --> [Code], !, same(Code, Codes).
same(_, []) --> [].

latin([Code|Codes]) --> alphanumeric(Code), !, latin(Codes).
latin([Mark, Code|Codes]) -->
    [Mark], { memberchk(Mark, `.-'’_&`) }, alphanumeric(Code), !, latin(Codes).
latin(`++`) --> "++", !.
latin([]) --> [].

alphanumeric(Code) --> [Code], { kind(Code, Kind), memberchk(Kind, [letter, digit, modifier]) }.

number([Code|Codes]) --> [Code], { kind(Code, digit) }, !, number(Codes).
number([0'., Code|Codes]) --> ".", [Code], { kind(Code, digit) }, !, number(Codes).
number([0',, A, B, C|Codes]) -->
    ",", [A, B, C], { kind(A, digit), kind(B, digit), kind(C, digit) }, !, number(Codes).
number([]) --> [].

%   A URL or an e-mail address: printable ASCII, less the punctuation that follows it.
address(First, Codes, Input, Rest) :-
    once(( memberchk(0'@, Input) ; memberchk(0'/, Input) )),
    phrase(printable(All), Input, _),
    atom_codes(Text, [First|All]),
    once(( sub_atom(Text, _, _, _, '://')
         ; sub_atom(Text, 0, _, _, 'www.')
         ; sub_atom(Text, At, _, _, @), sub_atom(Text, Dot, _, _, '.'), Dot > At
         )),
    reverse(All, Reversed),
    trimmed(Reversed, Kept),
    reverse(Kept, Codes),
    append(Codes, Rest, Input).

printable([Code|Codes]) -->
    [Code], { Code < 127, \+ memberchk(Code, `"<>()`) }, !, printable(Codes).
printable([]) --> [].

trimmed([Code|Codes], Kept) :- memberchk(Code, `.,;:!?']`), !, trimmed(Codes, Kept).
trimmed(Kept, Kept).

percent_placeholder([0'(|Codes]) -->
    "(", latin(Name), ")", conversion(Code), { Name \== [], append(Name, [0'), Code], Codes) }.
percent_placeholder(Codes) -->
    width(Width), conversion(Code), \+ alphanumeric(_), { append(Width, [Code], Codes) }.

width([Code|Codes]) --> [Code], { memberchk(Code, `0123456789.$l`) }, !, width(Codes).
width([]) --> [].

conversion(Code) --> [Code], { memberchk(Code, `sdifuxr@`) }.

braces([0'{|Codes]) --> "{", !, braces(Inner), "}", { append(Inner, `}`, Codes) }.
braces(`}`) --> "}", !.
braces([Code|Codes]) --> [Code], { Code < 127 }, braces(Codes).

%   An emoji keeps its skin tone, its variation selector and what it is joined to.
modifiers([0x200D, Code|Codes]) --> [0x200D, Code], { kind(Code, other) }, !, modifiers(Codes).
modifiers([Code|Codes]) --> [Code], { kind(Code, modifier) }, !, modifiers(Codes).
modifiers([]) --> [].

%   By code point, so that the locale has no say. Spaces are those of Python's str.split().
kind(Code, Kind) :-
    (   Code >= 0xAC00, Code =< 0xD7A3 -> Kind = hangul
    ;   Code < 128 -> ascii_kind(Code, Kind)
    ;   range(Low, High, Found), Code >= Low, Code =< High -> Kind = Found
    ;   Kind = other
    ).

ascii_kind(Code, Kind) :-
    (   ( Code >= 28, Code =< 32 ; Code >= 9, Code =< 13 ) -> Kind = space
    ;   Code >= 0'0, Code =< 0'9 -> Kind = digit
    ;   Code \/ 32 >= 0'a, Code \/ 32 =< 0'z -> Kind = letter
    ;   Kind = other
    ).

range(0x3400, 0x9FFF, hanja).
range(0xF900, 0xFAFF, hanja).
range(0x20000, 0x323AF, hanja).
range(0x3131, 0x3163, jamo).
range(0x85, 0x85, space).
range(0xA0, 0xA0, space).
range(0x1680, 0x1680, space).
range(0x2000, 0x200A, space).
range(0x2028, 0x2029, space).
range(0x202F, 0x202F, space).
range(0x205F, 0x205F, space).
range(0x3000, 0x3000, space).
range(0xD7, 0xD7, other).
range(0xF7, 0xF7, other).
range(0x300, 0x36F, modifier).
range(0xFE00, 0xFE0F, modifier).
range(0x1F3FB, 0x1F3FF, modifier).
range(0xC0, 0x1FFF, letter).
range(0x3041, 0x30FA, letter).
range(0x30FC, 0x30FF, letter).
range(0xFF10, 0xFF19, digit).
range(0xFF21, 0xFF3A, letter).
range(0xFF41, 0xFF5A, letter).
