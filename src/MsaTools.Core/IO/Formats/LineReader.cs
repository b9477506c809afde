namespace MsaTools.IO.Formats;

/// <summary>Streams a text's lines, whatever ends them, and knows where it is for error messages.</summary>
internal sealed class LineReader(TextReader text, string source, Work work) : IDisposable
{
    private const int HeadLength = 1 << 16;

    /// <summary>It starts small, as a folder may hold thousands of small files.</summary>
    private char[] _buffer = new char[HeadLength / 16];
    private int _next;
    private int _end;
    private int _lineStart;
    private int _lineLength;
    private bool _drained;
    private bool _again;

    private char _lastRead;

    public string Source => source;

    /// <summary>Whether runs of NUL bytes are let through, as a log is still of use after a crash.</summary>
    public bool IsLog { get; set; }

    public long Number { get; private set; }

    /// <summary>
    /// Whether a NUL byte stood before the current line. MMseqs2 and ColabFold end each alignment with one.
    /// </summary>
    public bool StartsPart { get; private set; }

    /// <summary>The current line without trailing blanks. It is valid until the next move.</summary>
    public ReadOnlySpan<char> Line => RawLine.TrimEnd();

    public ReadOnlySpan<char> RawLine => _buffer.AsSpan(_lineStart, _lineLength);

    public static LineReader Open(string path, Work work) =>
        new(
            TextDecoding.Open(
                new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16),
                path
            ),
            path,
            work
        );

    /// <summary>The first lines that are not blank, for telling the format. Call it before the first move.</summary>
    public string[] Head()
    {
        while (_end < HeadLength && Fill()) { }
        return
        [
            .. new string(_buffer, 0, _end).Split(
                ['\r', '\n', '\0', '\uFEFF'],
                StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
            ),
        ];
    }

    [MethodImpl(Jit.Hot)]
    public bool Next()
    {
        if (_again)
        {
            _again = false;
            return true;
        }
        int searched = 0;
        int length;
        // A carriage return at the end of the buffer may be half of a pair.
        while (
            (length = _buffer.AsSpan(_next + searched, _end - _next - searched).IndexOfAny('\n', '\r')) < 0
            || (_next + searched + length == _end - 1 && !_drained)
        )
        {
            searched = Math.Max(0, _end - _next - 1);
            if (!Fill() && length < 0)
            {
                break;
            }
        }
        if (_next == _end)
        {
            return false;
        }
        _lineStart = _next;
        _lineLength = length < 0 ? _end - _next : searched + length;
        _next = Math.Min(_end, _next + _lineLength + 1);
        _next += _next < _end && _buffer[_next - 1] == '\r' && _buffer[_next] == '\n' ? 1 : 0;
        StartsPart = _lineLength > 0 && _buffer[_lineStart] == '\0';
        // Files joined end to end leave byte-order marks at the start of later lines.
        if (StartsPart || (_lineLength > 0 && _buffer[_lineStart] == '\uFEFF'))
        {
            _lineStart++;
            _lineLength--;
        }
        Number++;
        return true;
    }

    public bool NextNotBlank()
    {
        while (Next())
        {
            if (!Line.IsEmpty)
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>Makes the next move stay on the current line.</summary>
    public void Back() => _again = true;

    public string[] Fields() => Line.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public bool StartsWith(string start) => Line.TrimStart().StartsWith(start, StringComparison.OrdinalIgnoreCase);

    public IEnumerable<string> Rest()
    {
        while (Next())
        {
            yield return Line.ToString();
        }
    }

    /// <summary>The lines that are left as they are, each with a line feed.</summary>
    /// <param name="keepsReturns">Whether a carriage return stays before that, where the line had one.</param>
    public string WholeText(bool keepsReturns = false)
    {
        var whole = new System.Text.StringBuilder();
        while (Next())
        {
            bool hasReturn =
                keepsReturns && _lineStart + _lineLength < _end && _buffer[_lineStart + _lineLength] == '\r';
            whole.Append(RawLine).Append(hasReturn ? "\r\n" : "\n");
        }
        return whole.ToString();
    }

    public MsaException Expected(string what, long? line = null) =>
        new(MsaError.ParseError, $"{source}, line {line ?? Number}: Expected {what}.", source);

    public void Warn(MsaWarning id, string message) => work.Warn(id, $"{source}: {message}");

    public void Note(string message) => work.Note($"{source}: {message}");

    public void Dispose() => text.Dispose();

    /// <summary>
    /// A NUL byte is text only alone at the start of a line. A run of them is what a crash leaves of a file.
    /// </summary>
    private void RefuseBinary(ReadOnlySpan<char> fresh)
    {
        if (IsLog && HasFewRunsOfNul(fresh))
        {
            return;
        }
        for (int nul; (nul = fresh.IndexOf('\0')) >= 0; fresh = fresh[(nul + 1)..])
        {
            if ((nul > 0 ? fresh[nul - 1] : _lastRead) is not ('\n' or '\r'))
            {
                throw TextDecoding.Binary(source, "binary data");
            }
            _lastRead = '\0';
        }
        _lastRead = fresh.IsEmpty ? _lastRead : fresh[^1];
    }

    /// <summary>Binary data has many more runs of them than line ends.</summary>
    private static bool HasFewRunsOfNul(ReadOnlySpan<char> fresh)
    {
        const int FewRuns = 3;
        int runs = 0;
        for (var rest = fresh; rest.IndexOf('\0') is >= 0 and int nul; runs++)
        {
            rest = rest[nul..].TrimStart('\0');
        }
        return runs <= FewRuns || runs <= fresh.Count('\n');
    }

    private bool Fill()
    {
        work.ThrowIfStopped();
        if (_drained)
        {
            return false;
        }
        Array.Copy(_buffer, _next, _buffer, 0, _next == 0 ? 0 : _end - _next);
        _end = _end - _next;
        _next = 0;
        if (_end == _buffer.Length)
        {
            Array.Resize(
                ref _buffer,
                _end <= Limits.LineLength
                    ? Math.Min(2 * _end, Limits.LineLength + 2)
                    : throw Limits.Exceeded(
                        $"{source}, line {Number + 1}: The line's length",
                        Limits.LineLength,
                        source
                    )
            );
        }
        int count = text.Read(_buffer, _end, Math.Min(_buffer.Length - _end, 1 << 20));
        RefuseBinary(_buffer.AsSpan(_end, count));
        _end += count;
        _drained = count == 0;
        return !_drained;
    }
}
