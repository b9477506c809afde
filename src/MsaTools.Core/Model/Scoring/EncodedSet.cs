using System.Numerics;
using System.Runtime.InteropServices;

namespace MsaTools.Model.Scoring;

/// <summary>
/// Sequences as small codes, equal where the scheme cannot tell the symbols apart, with the costs between codes.
/// </summary>
internal sealed class EncodedSet
{
    private const ushort Unseen = ushort.MaxValue;
    private readonly ushort[] _ascii = new ushort[128];
    private readonly Dictionary<int, ushort> _codeOfSymbol = [];
    private readonly Dictionary<int, ushort> _codeOfKey = [];
    private readonly List<int> _keys = [];
    private readonly List<char> _firstSeen = [];
    private ushort[][]? _codes;

    /// <param name="sequences">The sequences.</param>
    /// <param name="scheme">What tells symbols apart.</param>
    /// <param name="keepsCodes">
    /// False to encode a row at each use of <see cref="CodesOf"/>, which saves their memory.
    /// </param>
    public EncodedSet(IReadOnlyList<Sequence> sequences, ScoringScheme scheme, bool keepsCodes = true)
    {
        Sequences = sequences;
        Scheme = scheme;
        Array.Fill(_ascii, Unseen);
        _codes = keepsCodes ? new ushort[sequences.Count][] : null;
        for (int i = 0; i < sequences.Count; i++)
        {
            ushort[] codes = Encode(sequences[i]);
            if (_codes is not null)
            {
                _codes[i] = codes;
            }
        }
        Costs = new CostTable(scheme, _keys);
    }

    public IReadOnlyList<Sequence> Sequences { get; private set; }

    public ScoringScheme Scheme { get; }

    public ushort[][] Codes => _codes ??= [.. Sequences.Select(Encode)];

    public CostTable Costs { get; }

    public int Count => Sequences.Count;

    /// <summary>Some of the rows, with the same codes and costs.</summary>
    public EncodedSet Among(int[] rows)
    {
        var some = (EncodedSet)MemberwiseClone();
        some.Sequences = Array.ConvertAll(rows, row => Sequences[row]);
        some._codes = Array.ConvertAll(rows, CodesOf);
        return some;
    }

    public ushort[] CodesOf(int row) => _codes?[row] ?? Encode(Sequences[row]);

    /// <summary>
    /// Whether there are more words or lines than codes, so that some, which first occur far apart, share one.
    /// </summary>
    /// <remarks>
    /// That can only improve a score, so a bound holds. An alignment that has no two of them in one column scores as it
    /// truly does, and whatever is proven of it holds too. <see cref="CodeClashes"/> checks that.
    /// </remarks>
    public bool SharesCodes => _codeOfKey.Count > _keys.Count;

    /// <summary>The symbol that a code stands for, in upper case unless case matters.</summary>
    public int SymbolOf(int code) => Scheme.Table?.Letters[_keys[code]] ?? _keys[code];

    [MethodImpl(Jit.Hot)]
    private ushort[] Encode(Sequence sequence)
    {
        var codes = GC.AllocateUninitializedArray<ushort>(sequence.Length);
        string text = sequence.Residues;
        ushort[] ascii = _ascii;
        if (codes.Length != text.Length)
        {
            return EncodeAstral(sequence);
        }
        for (int i = 0; i < codes.Length; )
        {
            for (int end = Math.Min(codes.Length, i + 64); i < end; i++)
            {
                int symbol = text[i];
                ushort code = (uint)symbol < (uint)ascii.Length ? ascii[symbol] : Unseen;
                codes[i] = code != Unseen ? code : Learn(symbol, sequence);
            }
            i += i < codes.Length && _firstSeen.Count >= 4 ? EncodeBases(text.AsSpan(i), codes.AsSpan(i)) : 0;
        }
        return codes;
    }

    /// <summary>
    /// Encodes whole vectors while they hold only the first four symbols seen, as DNA mostly does. Returns how many it
    /// took.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private int EncodeBases(ReadOnlySpan<char> text, Span<ushort> codes)
    {
        var source = MemoryMarshal.Cast<char, Vector<ushort>>(text);
        var target = MemoryMarshal.Cast<ushort, Vector<ushort>>(codes);
        Vector<ushort> a = new(_firstSeen[0]);
        Vector<ushort> b = new(_firstSeen[1]);
        Vector<ushort> c = new(_firstSeen[2]);
        Vector<ushort> d = new(_firstSeen[3]);
        Vector<ushort> codeA = new(_ascii[a[0]]);
        Vector<ushort> codeB = new(_ascii[b[0]]);
        Vector<ushort> codeC = new(_ascii[c[0]]);
        Vector<ushort> codeD = new(_ascii[d[0]]);
        int done = 0;
        for (; done < source.Length; done++)
        {
            Vector<ushort> isA = Vector.Equals(source[done], a);
            Vector<ushort> isB = Vector.Equals(source[done], b);
            Vector<ushort> isC = Vector.Equals(source[done], c);
            Vector<ushort> isD = Vector.Equals(source[done], d);
            if ((isA | isB | isC | isD) != Vector<ushort>.AllBitsSet)
            {
                break;
            }
            target[done] = (isA & codeA) | (isB & codeB) | (isC & codeC) | (isD & codeD);
        }
        return done * Vector<ushort>.Count;
    }

    private ushort[] EncodeAstral(Sequence sequence) =>
        Array.ConvertAll(Symbols.Of(sequence.Residues), symbol => Learn(symbol, sequence));

    private ushort Learn(int symbol, Sequence owner)
    {
        if (_codeOfSymbol.TryGetValue(symbol, out ushort code))
        {
            return code;
        }
        if (owner.Vocabulary is not null && Scheme.Table is not null)
        {
            throw new MsaException(
                MsaError.InvalidScoring,
                $"The matrix {Scheme.Matrix} scores letters, not words or lines. "
                    + "Use a scheme with -Match and -Mismatch."
            );
        }
        int key = Scheme.Table?.IndexOf(symbol, Scheme.CaseSensitive) ?? Scheme.Fold(symbol, owner.Vocabulary);
        if (key < 0)
        {
            throw new MsaException(
                MsaError.UnknownSymbol,
                $"{Names.Quote(owner.Name)} holds {Names.Quote(Symbols.Text(symbol))}, which the matrix "
                    + $"{Scheme.Matrix} cannot score. Remove it, or use a scheme with -Match and -Mismatch.",
                owner.Name
            );
        }
        if (owner.Vocabulary is not null && _keys.Count == Limits.DistinctSymbols && !_codeOfKey.ContainsKey(key))
        {
            _codeOfKey[key] = (ushort)(_codeOfKey.Count % Limits.DistinctSymbols);
        }
        if (!_codeOfKey.TryGetValue(key, out code))
        {
            _codeOfKey[key] = code =
                _keys.Count < Limits.DistinctSymbols
                    ? (ushort)_keys.Count
                    : throw Limits.Exceeded("The number of distinct symbols", Limits.DistinctSymbols);
            _keys.Add(key);
        }
        if (symbol < _ascii.Length)
        {
            _ascii[symbol] = code;
            _firstSeen.Add((char)symbol);
        }
        return _codeOfSymbol[symbol] = code;
    }
}
