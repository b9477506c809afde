namespace MsaTools.Text.Templates;

/// <summary>Gathers streaming lines into shapes, a batch at a time, on other threads while more are read.</summary>
/// <remarks>Batches go round a fixed number of lanes, so the number of threads changes no result.</remarks>
internal sealed class ShapeGatherer(TemplateOptions options, Work work)
{
    private const int LaneCount = 4;
    private const int BatchLength = 1 << 18;

    /// <summary>An example holds no more of a record's further lines than this.</summary>
    private const int LongestRecord = 1 << 16;

    private readonly Lane?[] _lanes = new Lane[LaneCount];
    private readonly RecordStarts _starts = new();
    private readonly NoiseFilter _filter = new();
    private int _current;

    private Lane Current => _lanes[_current] ??= new Lane(options);

    /// <summary>Takes a line with its number, which must rise.</summary>
    [MethodImpl(Jit.Hot)]
    public void Add(ReadOnlySpan<char> line, int number)
    {
        var lane = Current;
        line = _filter.Clean(line, out var noise);
        if (options.Multiline && _starts.Continues(line))
        {
            if (lane.Records is [.., var last] && lane.Length - last.Start < LongestRecord)
            {
                lane.Append("\n");
                lane.Append(line);
            }
            return;
        }
        if (lane.Length + lane.Records.Count >= BatchLength)
        {
            lane = NextLane();
        }
        lane.Records.Add((lane.Length, line.Length, number, noise));
        lane.Append(line);
    }

    /// <summary>The next line starts a record, as the first of a file does.</summary>
    public void StartFile() => _starts.Reset();

    /// <summary>The shapes, in the order of their first lines.</summary>
    public LineShape[] Finish()
    {
        Current.Drain();
        Array.ForEach(_lanes, lane => lane?.Wait());
        var shapes = new Dictionary<(string, int), LineShape>();
        var all = _lanes.SelectMany(lane => lane?.Table.Shapes ?? []).OrderBy(own => own.Shape.Numbers[0]);
        foreach (var (key, shape) in all)
        {
            if (!shapes.TryAdd((key, shape.Slots.Length), shape))
            {
                shapes[(key, shape.Slots.Length)].Add(shape);
            }
        }
        Array.Clear(_lanes);
        return [.. shapes.Values];
    }

    private Lane NextLane()
    {
        work.ThrowIfStopped();
        if (work.Threads > 1)
        {
            // No more lanes are busy than there are threads.
            _lanes[(_current + LaneCount - Math.Min(work.Threads, LaneCount - 1)) % LaneCount]?.Wait();
            Current.Start();
        }
        else
        {
            Current.Drain();
        }
        _current = (_current + 1) % LaneCount;
        Current.Wait();
        return Current;
    }

    private sealed class Lane(TemplateOptions options)
    {
        private Task _running = Task.CompletedTask;
        private char[] _text = [];

        public ShapeTable Table { get; } = new(options);

        public int Length { get; private set; }

        /// <summary>Where each starts in the text, the length of its first line, and that line's number.</summary>
        public List<(int Start, int Length, int Number, Noise Noise)> Records { get; } = [];

        [MethodImpl(Jit.Inline)]
        public void Append(ReadOnlySpan<char> text)
        {
            if (Length + text.Length > _text.Length)
            {
                Array.Resize(ref _text, Math.Max(2 * _text.Length, Length + text.Length));
            }
            text.CopyTo(_text.AsSpan(Length));
            Length += text.Length;
        }

        public void Start() => _running = Task.Run(Drain);

        public void Wait() => _running.GetAwaiter().GetResult();

        [MethodImpl(Jit.Hot)]
        public void Drain()
        {
            var text = _text.AsSpan(0, Length);
            for (int record = 0; record < Records.Count; record++)
            {
                var (start, length, number, noise) = Records[record];
                int end = record + 1 < Records.Count ? Records[record + 1].Start : text.Length;
                Table.Add(text[start..end], length, number, noise);
            }
            Length = 0;
            Records.Clear();
        }
    }
}
