//! The log lines of the table `groups`: for each format, its pattern and its typed fields.

/// Calls the macro `$each` with every format. `peers/c/groups.re2c` has the same patterns.
#[macro_export]
macro_rules! log_formats {
    ($each:ident) => {
        $each! {
            access_log
            r#"(?<client>[0-9.]+) [^ \n]+ [^ \n]+ \[(?<time>[^\]\n]+)\] "(?<method>[A-Z]+) (?<path>[^ \n]+) [^"\n]+" (?<status>[0-9]{3}) (?:(?<size>[0-9]+)|-) "[^"\n]*" "(?<agent>[^"\n]*)"\n"#
            {
                client: std::net::Ipv4Addr, time: &'s str, method: &'s str, path: &'s str,
                status: u16, size: Option<u64>, agent: &'s str
            }

            service_log
            r"(?<year>[0-9]{4})-[0-9]{2}-[0-9]{2}T(?<hour>[0-9]{2}):(?<minute>[0-9]{2}):[0-9.]+Z (?<level>[A-Z]+) +\[(?<module>[a-z_.]+)\] (?<message>[^\n]*)\n"
            { year: u16, hour: u8, minute: u8, level: &'s str, module: &'s str, message: &'s str }

            metric_log
            r"(?<host>[a-z0-9]+)\.(?<name>[a-z_.]+):(?<value>-?[0-9]+)\|(?<kind>[a-z]+)(?:\|@(?<percent>[0-9]+))? (?<time>[0-9]+)\n"
            { host: &'s str, name: &'s str, value: i64, kind: &'s str, percent: Option<u8>, time: u64 }
        }
    };
}
