:- encoding(utf8).
:- module(english_tokens, [text_tokens/2, without_brackets/3, without_quotes/3]).
/** <module> English text to tokens

A token has its `form`, that form in lower case with a plain apostrophe (`low`), its `shape` (lower, capital,
upper, digit, literal, mark, opening or closing), `id`, `at`, `from` and `to`, and the `facts` of its word.
Clitics are tokens of their own: do|n't, John|'s.
*/
:- use_module('../../meaning/features').
:- use_module(lexicon).

%!  text_tokens(+Text, -Tokens) is det.
text_tokens(Text, Tokens) :-
    string_codes(Text, Codes),
    tokens(Codes, place(1, 0, 0), spaced, [], Tokens).

% Quotes lists the quotation marks that are open.
tokens([], _, _, _, []).
tokens([Code|Codes], place(Id, At0, From), Before, Quotes0, Tokens) :-
    (   blank(Code)
    ->  To is From + 1, tokens(Codes, place(Id, At0, To), spaced, Quotes0, Tokens)
    ;   once(token(Before, Quotes0, Own, Shape, [Code|Codes], Rest)),
        ( Before == spaced -> At is At0 + 1 ; At = At0 ),
        atom_codes(Form, Own), atom_length(Form, Length), To is From + Length, Next is Id + 1,
        plain(Own, Form, Low), word_facts(Low, Facts),
        Tokens = [token{form:Form, low:Low, shape:Shape, id:Id, at:At, from:From, to:To, facts:Facts}|Later],
        quotes_after(Shape, Code, Quotes0, Quotes),
        ( ( Shape == opening ; memberchk(Code, `([—`) ) -> After = opened
        ; memberchk(Code, `.,?!`) -> After = after_stop
        ; After = joined
        ),
        tokens(Rest, place(Next, At, To), After, Quotes, Later)
    ).

blank(Code) :- ( Code =< 0x20 ; Code >= 0x7F, ( code_type(Code, space) ; unseen(Code) ) ), !.
unseen(Code) :- memberchk(Code, [0x7F, 0xA0, 0x2007, 0x200B, 0x202F, 0xFEFF]).

plain(Codes, Form, Low) :-
    (   memberchk(0'’, Codes)
    ->  atomic_list_concat(Pieces, ’, Form), atomic_list_concat(Pieces, '\'', Plain), downcase_atom(Plain, Low)
    ;   downcase_atom(Form, Low)
    ).

quotes_after(opening, Code, Quotes, [Code|Quotes]) :- !.
quotes_after(closing, _, [_|Quotes], Quotes) :- !.
quotes_after(_, _, Quotes, Quotes).

token(_, _, Codes, literal) --> address(Codes).
token(_, _, Codes, literal) --> placeholder(Codes).
token(joined, _, Codes, lower) --> clitic(Codes), word_end.
token(_, _, [A, B, C], lower) --> [A, B, C], { memberchk([A, B, C], [`can`, `Can`]) }, ahead(`not`).
token(_, _, Codes, digit) --> digit(First), figures(Rest), unit_ahead, { Codes = [First|Rest] }.
token(_, _, Codes, Shape) -->
    [First], { alphanumeric(First) }, word_rest(First, Rest),
    abbreviated([First|Rest], Codes), { shape(First, Rest, Shape) }.
token(Before, Quotes, [Code], Shape) --> [Code], quotation_mark(Code, Before, Quotes, Shape).
token(_, _, `...`, mark) --> `...`.
token(_, _, `--`, mark) --> `--`.
token(_, _, [Code], mark) --> [Code].

ahead(Codes, Text, Text) :- append(Codes, _, Text).
word_end(Text, Text) :- \+ ( Text = [Code|_], alphanumeric(Code) ).
alphanumeric(Code) :- ( Code >= 0'a, Code =< 0'z -> true ; code_type(Code, csym) -> true ; combining(Code) ).
combining(Code) :- ( between(0x300, 0x36F, Code) ; between(0xE31, 0xE4E, Code) ; between(0x2070, 0x2089, Code) ; memberchk(Code, `²³`) ), !.
digit(Code) --> [Code], { Code >= 0'0, Code =< 0'9 }.
apostrophe(Code) --> [Code], { Code == 0'' ; Code == 0'’ }, !.

address(Codes, Text, Rest) :-
    ( Text = [0'h, 0't, 0't, 0'p|After], ( After = [0':|_] ; After = [0's, 0':|_] ) ; ahead(`www.`, Text, _) ),
    append(Codes, Rest, Text),
    ( Rest = [Mark|End], memberchk(Mark, `.,;)"”`) -> true ; End = Rest ),
    ( End = [Code|_] -> blank(Code) ; true ).

% {0}, {name}, %s and %1$d.
placeholder([0'{|Codes]) --> `{`, label(Name), `}`, { append(Name, `}`, Codes) }.
placeholder([0'%|Codes]) -->
    `%`, ( digit(Number), `$` -> { Codes = [Number, 0'$, Kind] } ; { Codes = [Kind] } ),
    [Kind], { memberchk(Kind, `sd`) }, word_end.

label([Code|Codes]) --> [Code], { alphanumeric(Code) }, !, label(Codes).
label([]) --> [].

clitic([N, Mark, T]) --> [N], { N == 0'n ; N == 0'N }, apostrophe(Mark), [T], { T == 0't ; T == 0'T }.
clitic([Mark|Letters]) -->
    apostrophe(Mark), { member(Letters, [`s`, `re`, `ve`, `ll`, `d`, `m`, `S`]) }, Letters.

figures([Code|Codes]) --> digit(Code), !, figures(Codes).
figures([Mark, Code|Codes]) --> [Mark], { memberchk(Mark, `.,:/`) }, digit(Code), !, figures(Codes).
figures([]) --> [].

% 35mm and 5-10 are several tokens; 3rd, 1990s, 3D and 48-year-old are one.
unit_ahead --> word_end, \+ ( `-`, [Code], { code_type(Code, alpha), \+ code_type(Code, digit) } ).
unit_ahead(Text, Text) :-
    member(Unit, [`km`, `kg`, `mm`, `cm`, `m`, `mph`, `am`, `pm`, `ft`, `ml`, `GHz`, `GB`, `MB`]),
    append(Unit, Rest, Text), word_end(Rest, _).

word_rest(_, []) --> \+ \+ ( clitic([0'n|_]), word_end ), !.
word_rest(_, [Code|Codes]) --> [Code], { alphanumeric(Code) }, !, word_rest(Code, Codes).
word_rest(Last, [Mark, Code|Codes]) -->
    \+ ( clitic(_), word_end ), [Mark, Code], { alphanumeric(Code), joins(Mark, Last, Code) }, !,
    word_rest(Code, Codes).
word_rest(_, []) --> [].

joins(0'., Before, After) :- !, \+ ( code_type(Before, lower), code_type(After, upper) ).
joins(Mark, _, _) :- memberchk(Mark, `-'’&@`), !.
joins(0'/, _, 0'h) :- !.
joins(Mark, Before, After) :- memberchk(Mark, `,:`), code_type(Before, digit), code_type(After, digit).

abbreviated(Codes, Dotted) --> `.`, \+ `.`, takes_dot(Codes), !, { append(Codes, `.`, Dotted) }.
abbreviated(Codes, Codes) --> [].

takes_dot([Initial]) --> !, { code_type(Initial, upper), Initial \== 0'I }, ahead([0'\s, _]).
takes_dot([Letter, 0'.|Rest]) --> !, { \+ code_type(Letter, digit), length(Rest, Length), Length < 6 }.
takes_dot(Codes) -->
    { atom_codes(Form, Codes), downcase_atom(Form, Low), word_facts(Low, Facts), memberchk(abbreviation, Facts) }.

shape(First, Rest, Shape) :-
    (   code_type(First, digit) -> Shape = digit
    ;   code_type(First, upper) -> ( Rest = [_|_], \+ ( member(Code, Rest), code_type(Code, lower) )
                                   -> Shape = upper ; Shape = capital )
    ;   code_type(First, lower) -> ( member(Code, Rest), Code =< 0'Z, Code >= 0'A
                                   -> Shape = capital ; Shape = lower )
    ;   Shape = literal
    ).

quotation_mark(Code, _, _, opening) --> { memberchk(Code, `“‘«`) }.
quotation_mark(Code, _, _, closing) --> { memberchk(Code, `”»`) }.
quotation_mark(Code, Before, _, opening) -->
    { memberchk(Code, `"'`), memberchk(Before, [spaced, opened]) }, \+ \+ ( [Next], { \+ blank(Next) } ).
quotation_mark(0'", _, _, closing) --> [].
quotation_mark(Code, after_stop, _, closing) --> { memberchk(Code, `'’`) }.
quotation_mark(Code, _, [Open|_], closing) --> { memberchk(Code, `'’`), memberchk(Open, `'‘`) }.

%!  without_brackets(+Tokens, -Outside, -Brackets) is det.
%   Each bracket is bracket(Place, Open-Close, Inside), where Place is the character at which it opens.
without_brackets([], [], []).
without_brackets([Token|Tokens], Outside, Brackets) :-
    (   has(Token, form, Open), bracket(Open, Close), enclosed(Tokens, Open, Close, 0, Inside, After),
        Inside \== []
    ->  has(Token, from, Place), Brackets = [bracket(Place, Open-Close, Inside)|Later],
        without_brackets(After, Outside, Later)
    ;   Outside = [Token|Rest], without_brackets(Tokens, Rest, Brackets)
    ).

bracket('(', ')').
bracket('[', ']').

enclosed([Token|Tokens], Open, Close, Depth0, Inside, After) :-
    has(Token, form, Form),
    (   Form == Close, Depth0 =:= 0
    ->  Inside = [], After = Tokens
    ;   ( Form == Open -> Depth is Depth0 + 1 ; Form == Close -> Depth is Depth0 - 1 ; Depth = Depth0 ),
        Inside = [Token|Rest], enclosed(Tokens, Open, Close, Depth, Rest, After)
    ).

%!  without_quotes(+Tokens, -Words, -Quotes) is det.
%   Each quotation is quote(From, To, Open-Close); a mark with no partner has ''. The word after a mark has
%   quote=opening or quote=closing.
without_quotes(Tokens, Words, Quotes) :- unquoted(Tokens, [], Words, Quotes).

unquoted([], Open, [], Quotes) :- findall(quote(From, inf, Mark-''), member(From-Mark, Open), Quotes).
unquoted([Token|Tokens0], Open0, Words, Quotes) :-
    has(Token, shape, Shape),
    (   memberchk(Shape, [opening, closing])
    ->  has(Token, from, Place), has(Token, form, Mark),
        (   Shape == opening -> Open = [Place-Mark|Open0], Quotes = Later
        ;   Open0 = [From-First|Open] -> Quotes = [quote(From, Place, First-Mark)|Later]
        ;   Open = [], Quotes = [quote(0, Place, ''-Mark)|Later]
        ),
        ( Tokens0 = [Next0|Rest] -> set(Next0, [quote=Shape], Next), Tokens = [Next|Rest] ; Tokens = [] ),
        unquoted(Tokens, Open, Words, Later)
    ;   Words = [Token|Rest], unquoted(Tokens0, Open0, Rest, Quotes)
    ).
