using MsaTools.Comparison.Blocks;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Analysis.Auditing;

/// <summary>Counts the letters of each column. The earlier row wins a tie.</summary>
/// <remarks>
/// Only departures from a column's first letter are counted one by one, so near copies pass at the speed of memory.
/// </remarks>
internal sealed class MajorityVote
{
    private const byte Empty = byte.MaxValue;

    /// <summary>Novel residues this near to each other are noted as one interval.</summary>
    private const int Near = 32;

    private readonly LetterCode _code;
    private readonly byte[] _firstLetters;

    /// <summary>For each column, the count of each other letter.</summary>
    private readonly ushort[] _departures;

    /// <summary>From one column to the next, the change in the rows that have a residue, and that reach it.</summary>
    private readonly int[] _residueChange;
    private readonly int[] _reachChange;
    private readonly List<List<Run>> _rows = [];

    public MajorityVote(int width, LetterCode code)
    {
        _code = code;
        _firstLetters = new byte[width];
        Array.Fill(_firstLetters, Empty);
        _departures = new ushort[(long)width * Kinds];
        _residueChange = new int[width + 1];
        _reachChange = new int[width + 1];
    }

    private int Kinds => _code.Unknown + 1;

    /// <summary>Counts a row, and returns where it has a gap, or a letter that is new in its column.</summary>
    /// <param name="letters">The row.</param>
    /// <param name="stretches">Its gap-free stretches, with the columns as the first side.</param>
    [MethodImpl(Jit.Hot)]
    public List<Interval> Add(byte[] letters, List<Run> stretches)
    {
        _rows.Add(stretches);
        _reachChange[stretches[0].First]++;
        _reachChange[stretches[^1].FirstEnd]--;
        var novel = new List<Interval>();
        var open = new Interval(0, 1);
        void Note(int residue)
        {
            if (residue > open.End + Near)
            {
                novel.Add(open);
                open = open with { Start = residue };
            }
            open = open with { End = residue + 1 };
        }

        foreach (var run in stretches)
        {
            _residueChange[run.First]++;
            _residueChange[run.FirstEnd]--;
            Note(run.Second);
            var own = letters.AsSpan(run.Second, run.Length);
            var first = _firstLetters.AsSpan(run.First, run.Length);
            for (int i = 0; i < own.Length; i++)
            {
                if (own[i] == first[i] && (i += own[i..].CommonPrefixLength(first[i..])) == own.Length)
                {
                    break;
                }
                Note(run.Second + i);
                if (first[i] == Empty && own[i] != _code.Unknown)
                {
                    first[i] = own[i];
                }
                else
                {
                    _departures[((long)(run.First + i) * Kinds) + own[i]]++;
                }
            }
        }
        novel.Add(open);
        return novel;
    }

    /// <summary>
    /// The commonest letter of each column that most of the rows which reach it fill, and those columns.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public (byte[] Letters, List<Run> Stretches) Result()
    {
        bool[] winsTie = FilledByEarliest();
        var letters = new List<byte>();
        var stretches = new List<Run>();
        for (int column = 0, residues = 0, reach = 0; column < _firstLetters.Length; column++)
        {
            residues += _residueChange[column];
            reach += _reachChange[column];
            if (residues > 0 && (2 * residues) + (winsTie[column] ? 1 : 0) > reach)
            {
                stretches.Extend(new Run(column, letters.Count, 1));
                letters.Add(Winner(column, residues));
            }
        }
        return ([.. letters], stretches);
    }

    [MethodImpl(Jit.Inline)]
    private byte Winner(int column, int residues)
    {
        long at = (long)column * Kinds;
        int asFirst = residues - _departures[at + _code.Unknown];
        byte rival = 0;
        for (byte letter = 0; letter < _code.Unknown; letter++)
        {
            asFirst -= _departures[at + letter];
            rival = _departures[at + letter] > _departures[at + rival] ? letter : rival;
        }
        return _departures[at + rival] > asFirst ? rival : Math.Min(_firstLetters[column], _code.Unknown);
    }

    /// <summary>For each column, whether the earliest row that reaches it has a residue there.</summary>
    private bool[] FilledByEarliest()
    {
        var isFilled = new bool[_firstLetters.Length];
        foreach (var stretches in Enumerable.Reverse(_rows))
        {
            isFilled.AsSpan(stretches[0].First..stretches[^1].FirstEnd).Clear();
            stretches.ForEach(run => isFilled.AsSpan(run.First, run.Length).Fill(true));
        }
        return isFilled;
    }
}
