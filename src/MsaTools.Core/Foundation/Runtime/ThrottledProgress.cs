namespace MsaTools.Foundation.Runtime;

/// <summary>
/// Lets a host show that it is alive in stages that report no progress. They all check for stopping, and that check
/// beats it.
/// </summary>
internal sealed class ThrottledProgress : IDisposable
{
    public static readonly TimeSpan Interval = TimeSpan.FromSeconds(0.4);

    private readonly Action _show;
    private readonly Timer _timer;
    private volatile bool _isDue;
    private int _thread;

    public ThrottledProgress(Action show)
    {
        _show = show;
        _timer = new Timer(_ => _isDue = true, null, Interval, Interval);
    }

    /// <summary>Only the thread that calls this will show anything.</summary>
    public void Claim() => _thread = Environment.CurrentManagedThreadId;

    [MethodImpl(Jit.Inline)]
    public void Beat()
    {
        if (_isDue)
        {
            Show();
        }
    }

    public void Dispose() => _timer.Dispose();

    private void Show()
    {
        if (Environment.CurrentManagedThreadId == _thread)
        {
            _isDue = false;
            _show();
        }
    }
}
