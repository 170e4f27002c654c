:- encoding(utf8).
:- module(german_tokens, [german_tokens/2]).
/** <module> German text to tokens

A token has `shape` (word, digits or mark), `form`, `lower`, `id`, `at`, `from` and `to`. A contraction or an
abbreviation is spelled out, and each of its words has its place. Quotation marks are no tokens: the words
between them have `quoted`.
*/
:- use_module('../meaning/features').
:- use_module(lexicon).

%!  german_tokens(+Text, -Tokens) is det.
german_tokens(Text, Tokens) :-
    atom_codes(Text, Codes), scan(Codes, 0, 1, Scanned), unquoted(Scanned, none, Tokens),
    foldl([Token, Id, Next]>>( has(Token, id, Id), Next is Id + 1 ), Tokens, 1, _).

scan([], _, _, []).
scan([Code|Codes], From, At, Tokens) :-
    (   blank(Code)
    ->  To is From + 1, ( Codes = [Next|_], \+ blank(Next) -> Word is At + 1 ; Word = At ),
        scan(Codes, To, Word, Tokens)
    ;   once(token(Shape, Written, [Code|Codes], Rest)), length(Written, Length), To is From + Length,
        spelled_out(Shape, Written, Forms),
        foldl(placed(From, To, At), Forms, Tokens, More),
        ( memberchk(0'\s, Written) -> Word is At + 1 ; Word = At ),
        scan(Rest, To, Word, More)
    ).

blank(Code) :- ( code_type(Code, space) ; memberchk(Code, [0xA0, 0x202F, 0x200B]) ), !.

placed(From, To, At, Shape-Form, [Token|Tokens], Tokens) :-
    downcase_atom(Form, Lower), Token = token{shape:Shape, form:Form, lower:Lower, id:_, at:At, from:From,
                                              to:To}.

spelled_out(Shape, Written, Forms) :-
    (   short_form(Written, Full)
    ->  words(Full, Words), findall(word-Word, member(Word, Words), Forms)
    ;   exclude(==(0xAD), Written, Codes), atom_codes(Form, Codes), Forms = [Shape-Form]
    ).

short_form(Written, Full) :-
    exclude(==(0'\s), Written, [First|Codes]),
    ( Short = [First|Codes] ; code_type(First, upper(Lower)), Short = [Lower|Codes] ),
    atom_codes(Form, Short), table_row(german_short_form(Form, Full)), !.

token(word, Codes) --> letters(First), ".", ( " " -> { Gap = ` ` } ; { Gap = [] } ), letters(Second), ".",
    { append([First, `.`, Gap, Second, `.`], Codes), short_form(Codes, _) }.
token(word, Codes) --> letters(Word), ".",
    { append(Word, `.`, Codes), (   Word = [Initial], code_type(Initial, upper)
                                ;   short_form(Codes, _), \+ short_form(Word, _)
                                ) }.
token(Shape, Codes) --> digits(Lead), digit_groups(Groups),
    (   word_rest(Rest), { Rest \== [] } -> { Shape = word }
    ;   { Groups == [], length(Lead, Length), Length < 4 }, ".", \+ \+ ( " ", [_] )
    ->  { Shape = digits, Rest = `.` }
    ;   { Shape = digits, Rest = [] }
    ),
    { append([Lead, Groups, Rest], Codes) }.
token(word, [Code|Codes]) --> letter(Code), word_rest(Codes).
token(mark, [Code]) --> [Code].

letter(Code) --> [Code], { code_type(Code, alpha), Code \== 0'_, \+ between(0'0, 0'9, Code) }.
letters([Code|Codes]) --> letter(Code), ( letters(More) -> { Codes = More } ; { Codes = [] } ).
digits([Code|Codes]) -->
    [Code], { between(0'0, 0'9, Code) }, ( digits(More) -> { Codes = More } ; { Codes = [] } ).

digit_groups(Codes) --> [Mark], { memberchk(Mark, `.,:`) }, digits(Digits), !, digit_groups(More),
    { append([Mark|Digits], More, Codes) }.
digit_groups([0'\s, A, B, C|More]) --> " ", digits([A, B, C]), { A == 0'0 }, !, digit_groups(More).
digit_groups([]) --> [].

% A hyphen at the end stands for a shared head: "Ein- und Ausgang".
word_rest([Code|Codes]) --> ( letter(Code) ; [Code], { Code == 0xAD } ), !, word_rest(Codes).
word_rest([Mark, Code|Codes]) --> [Mark], { memberchk(Mark, `-'’`) }, letter(Code), !, word_rest(Codes).
word_rest([0'-]) --> "-", \+ \+ ( " " ; "," ), !.
word_rest([]) --> [].

unquoted([], _, []).
unquoted([Token|Tokens], Quotes, Kept) :-
    has(Token, form, Form),
    (   quotation_mark(Form)
    ->  (   Quotes == none, member(Later, Tokens), has(Later, form, Close), quotation_mark(Close)
        ->  unquoted(Tokens, Form-Close, Kept)
        ;   unquoted(Tokens, none, Kept)
        )
    ;   ( Quotes == none -> Marked = Token ; set(Token, [quoted=Quotes], Marked) ),
        Kept = [Marked|More], unquoted(Tokens, Quotes, More)
    ).

quotation_mark(Form) :- memberchk(Form, ['"', '„', '“', '”', '»', '«', '‚', '‘', '›', '‹']).
