:- encoding(utf8).
:- module(thai_numbers, [number_in_thai/3, ordinal_in_thai/3, date_in_thai/2, numeral_value/2]).
/** <module> Thai numerals and dates

What the source has in digits stays in digits, and a number such as twenty-three is put in them.
In the Thai, `|` stands between two words.
*/
:- use_module(lexicon).

%!  number_in_thai(+Form, +Value, -Thai) is semidet.
number_in_thai(Form, _, Thai) :-
    in_digits(Form), !,
    atomic_list_concat(Words, ' ', Form), maplist(multiplier, Words, Thais),
    atomic_list_concat(Thais, '|', Thai).
number_in_thai(_, Value, Thai) :-
    integer(Value), between(13, 99, Value), Value mod 10 > 0, !, term_to_atom(Value, Thai).
number_in_thai(_, Value, Thai) :- spelled(Value, Thai).

multiplier(Word, Thai) :-
    ( english_senses(Word, num, [sense(_, _, [Thai|_], _, _)|_]) -> true ; Thai = Word ).

in_digits(Form) :- sub_atom(Form, _, 1, _, Digit), char_type(Digit, digit), !.

%!  ordinal_in_thai(+Form, +Value, -Thai) is semidet.
ordinal_in_thai(_, 1, แรก) :- !.
ordinal_in_thai(Form, Value, Thai) :-
    (   in_digits(Form) -> Number = Value ; spelled(Value, Number) ),
    atomic_list_concat([ที่, Number], '|', Thai).

spelled(0, ศูนย์) :- !.
spelled(Value, Thai) :-
    integer(Value), Value > 0, phrase(places(Value), Words), atomic_list_concat(Words, Thai).

places(0) --> !.
places(Value) --> { Value < 10, !, numeral(Word, Value) }, !, [Word].
places(Value) -->
    { member(Unit, [1000000, 100000, 10000, 1000, 100, 10]), Value >= Unit, !,
      divmod(Value, Unit, Count, Rest), once(numeral(Word, Unit)) },
    (   { Unit-Count == 10-1 } -> [] ; { Unit-Count == 10-2 } -> [ยี่] ; places(Count) ),
    [Word],
    (   { Unit-Rest == 10-1 } -> [เอ็ด] ; places(Rest) ).

numeral(Word, Value) :-
    member(Word-Value, [ศูนย์-0, หนึ่ง-1, สอง-2, สาม-3, สี่-4, ห้า-5, หก-6, เจ็ด-7, แปด-8, เก้า-9, สิบ-10,
                        ร้อย-100, พัน-1000, หมื่น-10000, แสน-100000, ล้าน-1000000, เอ็ด-1, ยี่-2]).

%!  numeral_value(+Words, -Value) is semidet.
%   Words are digits and Thai numerals, such as ['1.5', ล้าน] or [ยี่สิบ, สาม].
numeral_value(Words, Value) :-
    maplist(figures, Words, Lists), append(Lists, Figures), Figures \== [],
    foldl(added, Figures, 0-0, Sum-Last), Exact is Sum + Last,
    ( Exact =:= round(Exact) -> Value is round(Exact) ; Value = Exact ).

figures(Word, [digits(Number)]) :-
    atomic_list_concat(Groups, ',', Word), atomic_list_concat(Groups, Plain), atom_chars(Plain, Characters),
    forall(member(Character, Characters), ( char_type(Character, digit) ; Character == '.' )),
    atom_number(Plain, Number), !.
figures('', []) :- !.
figures(Word, [Value|Values]) :-
    numeral(First, Value), atom_concat(First, Rest, Word), figures(Rest, Values), !.

added(digits(Number), Sum-_, Sum-Number) :- !.
added(Figure, Sum-_, Sum-Figure) :- Figure < 10, !.
added(1000000, Sum0-Last, Sum-0) :- !, Sum is max(1, Sum0 + Last) * 1000000.
added(Unit, Sum0-Last, Sum-0) :- ( Last =:= 0 -> Sum is Sum0 + Unit ; Sum is Sum0 + Last * Unit ).

%!  date_in_thai(+Date, -Thai) is semidet.
%   The day, the month, the year and the time, in that order. The year stays in the Common Era.
date_in_thai(Date, Thai) :-
    phrase(( day(Date), month(Date), year(Date), clock(Date) ), Words), Words \== [],
    atomic_list_concat(Words, '|', Thai).

day(Date) --> ( { memberchk(day(Day), Date) } -> [วันที่, Day] ; [] ).

month(Date) -->
    { memberchk(month(Number), Date), month_name(Number, Name) }, !,
    ( { memberchk(day(_), Date) } -> [Name] ; [เดือน, Name] ).
month(_) --> [].

month_name(Number, Name) :-
    integer(Number),
    nth1(Number, [มกราคม, กุมภาพันธ์, มีนาคม, เมษายน, พฤษภาคม, มิถุนายน, กรกฎาคม, สิงหาคม, กันยายน, ตุลาคม,
                  พฤศจิกายน, ธันวาคม], Name).

year(Date) -->
    { memberchk(year(Year), Date) }, !,
    ( { memberchk(day(_), Date) } -> [] ; [ปี] ), ( { Year < 1900 } -> ['', 'ค.ศ.'] ; [] ), [Year].
year(Date) --> { memberchk(decade(Year), Date) }, !, [ทศวรรษ, Year].
year(_) --> [].

clock(Date) -->
    { memberchk(clock(Hour, Minute), Date), !, format(atom(Time), '~d.~|~`0t~d~2+', [Hour, Minute]) },
    [เวลา, Time, 'น. '].
clock(_) --> [].
